using CsCheck;

namespace GearGraph.Tests.Library;

public class TrainBuilderTests
{
    [Fact]
    public void Builds_a_gearbox_from_components()
    {
        var results = new TrainBuilder()
            .Component("P", "planetary", ("sun", 30), ("ring", 72), ("carrier", ("count", 3)))
            .Clutch("C", "P.sun", "P.ring").Brake("B", "P.ring").Freewheel("F", "frame", "P.ring")
            .Input("P.sun").Output("P.carrier").Speed("P.sun", 1700).Torque("P.sun", 10)
            .State("1", []).State("2", ["C"], ("speeds", ("P.sun", "50 rev/s"))).State("L", ["B"], ("expect", (Exact)17 / 5))
            .Build().SolveAll();

        Assert.Equal([500, 3000, 500], results.Select(result => result.Speeds["P.carrier"]));
        Assert.Equal(["F"], results[0].Holding);
        Assert.Equal(24, results[0].Torques["F"].Value, 9);

        // In L the brake and the freewheel hold the ring side by side.
        Assert.Equal([[], [], ["loads-not-unique"]], results.Select(result => result.Diagnostics.Select(each => each.Id).ToArray()));
    }

    [Fact]
    public void Writes_what_a_person_would() => Assert.Equal(
        """
        efficiency: {external: 0.98, internal: 0.99}
        wheels:
          a: 20
          "2'": {teeth: "2 * a", module: 1.5}
          ring: {teeth: 90, internal: true}
          drum: {diameter: 12.5}
        meshes:
          - [a, "2'"]
          - {between: [drum, a], type: belt, crossed: true}
        coaxial:
          - [a, ring]

        """,
        new TrainBuilder().Wheel("a", 20).Wheel("2'", "2 * a", ("module", 1.5)).Mesh("a", "2'").Ring("ring", 90).Pulley("drum", 12.5)
            .Mesh("drum", "a", "belt", ("crossed", true)).Coaxial("a", "ring")
            .Set("efficiency", new[] { ("external", 0.98), ("internal", 0.99) }).ToYaml());

    [Fact]
    public void Any_name_stays_a_name()
    {
        static void AssertNames(string name) =>
            Assert.Equal(
                -2, new TrainBuilder().Wheel(name, 40).Wheel("mate", 20).Mesh(name, "mate").Input(name).Build().Solve().Speeds["mate"]);

        Assert.All(["null", "on", "<<", "a: b", "~"], AssertNames);
        Gen.String[Gen.Char["ab1:#,[]{}\"'\\&*!|>-~%@é<"], 1, 6].Sample(AssertNames, seed: "0000000000001", threads: 1);
    }

    [Fact]
    public void Reports_all_faults_at_the_lines_of_its_yaml()
    {
        var builder = new TrainBuilder().Wheel("a", 0).Wheel("b\nc", 20).Pulley("d", double.PositiveInfinity).Mesh("a", "z");

        Assert.Equal([2, 3, 4, 6], Assert.Throws<ModelException>(() => builder.Build()).Diagnostics.Select(fault => fault.Line));
    }

    [Fact]
    public void Takes_lengths_angles_and_dictionaries()
    {
        var train = new TrainBuilder()
            .Set("module", Length.FromInches(0.1)).Set("helix", Angle.FromDegrees(30))
            .Wheel("a", 20).Wheel("b", 40).Mesh("a", "b").Input("a").Output("b")
            .Set("speeds", new Dictionary<string, double> { ["a"] = 100 })
            .Build();

        // The reference diameter is module · teeth / cos(helix).
        Assert.Equal(2.54 * 20 / (Math.Sqrt(3) / 2), train.Check().Dimensions.Wheels[0].ReferenceDiameter.Millimetres, 9);
        Assert.Equal(-50, train.Solve().Speeds["b"]);
    }

    [Fact]
    public void Refuses_a_value_that_no_model_holds()
    {
        Assert.Throws<ArgumentException>(() => new TrainBuilder().Set("module", new object()));
        Assert.Throws<ArgumentNullException>(() => new TrainBuilder().Wheel(null, 20));
        Assert.Contains("'module'", Assert.Throws<ArgumentNullException>(() => new TrainBuilder().Set("module", null)).Message);
    }
}
