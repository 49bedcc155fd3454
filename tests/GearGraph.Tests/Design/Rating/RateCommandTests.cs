using GearGraph.Abstractions;
using GearGraph.Reports;
using static GearGraph.Tests.Design.Rating.Ratings;

namespace GearGraph.Tests.Design.Rating;

public class RateCommandTests
{
    private const string Minimum = "minimum: {contact: 1.2, root: 1.4}";

    [Theory]
    [InlineData(20, Minimum, 0, "pass")]
    [InlineData(300, Minimum, 1, "fail")]
    [InlineData(300, Ideal, 0, "warn")]
    public void The_minimum_sets_the_exit_status(double torque, string keys, int status, string verdict)
    {
        var call = Call.On(Pair + Running(keys, torque), "rate", "--format", "json");

        Assert.Equal((status, verdict), (call.Status, (string)call.Json["verdict"]));
        Assert.Equal(verdict != "pass", call.Error.Contains("[too-weak]", StringComparison.Ordinal));
        Assert.Equal(6e7, (double)call.Json["ratings"][0]["cycles"]);
        Assert.Equal(40 * torque, (double)call.Json["ratings"][0]["factors"]["Ft"], 9);
    }

    [Theory]
    [InlineData("[[a, b]]", "[{between: [a, b], type: bevel}]", "bevel teeth")]
    [InlineData("[[a, b]]", "[{between: [a, b], type: worm}]", "worms")]
    [InlineData("carburized", "POM", "plastic")]
    [InlineData("material: carburized", "", "give both wheels a 'material'")]
    [InlineData("face_width: 20", "", "a 'face_width'")]
    [InlineData("a: 25", "a: 9", "interfere")]
    [InlineData("module: 2", "module: 2\naddendum: 0.5", "below 1")]
    [InlineData("a: 25, b: 50}", "a: 150, b: 200}\npressure_angle: 13", "above 2.5")]
    [InlineData("b: 50", "b: {teeth: 50, bore: 91}", "too thin")]
    [InlineData("b: 50", "b: {teeth: 50, module: 3}", "differ in module")]
    public void What_the_method_does_not_cover_has_a_reason_and_no_number_and_does_not_pass(string old, string changed, string reason)
    {
        var call = Call.On(Pair.Replace(old, changed, StringComparison.Ordinal) + Running(Minimum), "rate", "--format", "json");

        Assert.Equal((1, "not_rated"), (call.Status, (string)call.Json["verdict"]));
        Assert.Equal(2, call.Json["ratings"].AsArray().Count);
        Assert.All(call.Json["ratings"].AsArray(), rating => Assert.Contains(reason, (string)rating["reason"]));
        Assert.All(call.Json["ratings"].AsArray(), rating => Assert.Null(rating["contact_stress"] ?? rating["root_safety"]));
    }

    [Fact]
    public void A_mesh_that_is_rated_elsewhere_is_no_error_and_no_pass()
    {
        string model = Steel + "wheels: {a: 25, b: 50, c: 20, d: 40}\nshafts: {s: [b, c]}\ninput: a\noutput: d\n"
            + "meshes: [[a, b], {between: [c, d], type: bevel}]\n";
        var call = Call.On(model + Running($"{Minimum}, except: c", torque: 20), "rate");

        Assert.Equal((0, ""), (call.Status, call.Error));
        Assert.Contains("not all is rated", call.Output);
    }

    [Theory]
    [InlineData("material: carburized", "material: carbrized", "did you mean 'carburized'?")]
    [InlineData("material: carburized", "material: {contact_limit: 900}", "needs a 'kind'")]
    [InlineData("material: carburized", "material: {kind: grey_iron, hardness: 400}", "from 150 to 240 HBW")]
    [InlineData("a: 25", "a: {teeth: 25, cutter: 20}", "'cutter' is for a ring")]
    [InlineData("a: 25", "a: {teeth: 25, factors: {ZH: 2}}", "set it on the mesh")]
    [InlineData("[[a, b]]", "[{between: [a, b], factors: {Kv: 2}}]", "write 'dynamic_factor'")]
    [InlineData("[[a, b]]", "[{between: [a, b], load_sharing: 0.5}]", "at least 1")]
    [InlineData("[[a, b]]", "[{between: [a, b], type: bevel, load_sharing: 1}]", "has no key 'load_sharing'")]
    [InlineData("input: a", "input: a\nrating: {hours: 1, duty: [{hours: 1}]}", "keep one")]
    [InlineData("input: a", "input: a\nrating: {duty: missing.csv}", "cannot use 'missing.csv'")]
    public void A_wrong_key_is_refused_as_the_model_is_read(string old, string changed, string message)
    {
        var call = Call.On(Pair.Replace(old, changed, StringComparison.Ordinal), "solve");

        Assert.Equal(2, call.Status);
        Assert.Contains(message, call.Error);
    }

    [Theory]
    [InlineData(Pair, "gives no life")]
    [InlineData(Pair + "speeds: {a: 5}\nrating: {hours: 1}", "add 'torques: {a: 50}'")]
    [InlineData(Pair + "torques: {a: 5}\nrating: {hours: 1}", "add 'speeds: {a: 1500}'")]
    [InlineData(TwoSpeed + "rating: {hours: 1}", "choose one state")]
    public void No_life_or_load_is_made_up(string model, string message)
    {
        var call = Call.On(model, "rate");

        Assert.Equal(2, call.Status);
        Assert.Contains(message, call.Error);
    }

    [Fact]
    public void A_size_lasts_and_the_next_smaller_does_not()
    {
        var train = Train.Parse(Pair + Running($"{Minimum}, accuracy: 6", torque: 160));
        var size =
            Assert.Single(train.Rate(new RatingOptions { Size = true }, cancellationToken: TestContext.Current.CancellationToken).Sizes);
        Verdict With(string key, double value) =>
            train.With(ModelOverride.Set(key, FormattableString.Invariant($"{value}"))).Rate().Verdict;
        double[] modules = [2, 2.5, 3, 4, 5];

        Assert.Equal(Verdict.Pass, With("face_width", size.FaceWidth.Value.Millimetres));
        Assert.Equal(Verdict.Fail, With("face_width", size.FaceWidth.Value.Millimetres - 0.1));
        Assert.Equal(modules.First(module => With("module", module) == Verdict.Pass), size.Module.Value.Millimetres);
    }

    [Fact]
    public void A_search_finds_the_smallest_pair_that_lasts()
    {
        var train = Train.Parse(Pair + Running(Minimum, torque: 100)
            + "search: {target: -2, tolerance: 0, minimize: teeth, vary: {a: 17..60, b: 34..120}, require: [strength], top: 1}");
        int least = Enumerable.Range(17, 44)
            .First(teeth => train.WithTeeth("a", teeth).WithTeeth("b", 2 * teeth).Rate().Verdict == Verdict.Pass);

        Assert.InRange(least, 20, 59);
        Assert.Equal(least, train.Search(cancellationToken: TestContext.Current.CancellationToken).Solutions[0].Teeth["a"]);
        Assert.DoesNotContain(train.Check().Findings, finding => finding.Rule == "strength");
    }

    [Fact]
    public void The_page_spends_a_life_in_hours_in_each_state()
    {
        var train = Train.Parse(Pair + "speeds: {a: 100}\nrating: {hours: 10}\n"
            + "states: {light: {torques: {a: 1}}, heavy: {torques: {a: 1000}}}");

        string page = HtmlReport.Of(train).Html;

        Assert.Equal(10, train.RatingSettings.Hours);
        Assert.Null(Train.Parse(Pair).RatingSettings);
        Assert.Contains("life spent in state light", page);
        Assert.Contains("life spent in state heavy", page);
        Assert.DoesNotContain("Not shown", HtmlFragments.Section(train, "strength", "heavy", TestContext.Current.CancellationToken));
    }

    [Fact]
    public void A_model_that_is_saved_elsewhere_still_finds_its_duty()
    {
        using var scratch = new Scratch();
        scratch.Write("duty.csv", "hours,speed,torque\n10,100,5");
        var train = Train.Load(scratch.Write("pair.yaml", Pair + "rating: {duty: duty.csv}"));

        Assert.Contains("duty: ../duty.csv", train.ToSavedModel(scratch.PathOf("out/pair.yaml")).Text);
    }

    [Fact]
    public void The_page_has_the_sheet_only_if_the_model_asks_for_a_rating()
    {
        Assert.Contains("Rating sheet: a–b", HtmlReport.Of(Train.Parse(Pair + Running())).Html);
        Assert.DoesNotContain("Rating sheet", HtmlReport.Of(Train.Parse(Pair)).Html);
    }

    [Theory]
    [InlineData("helical-pair")]
    [InlineData("two-speed-winch")]
    public void The_examples_last_and_print_within_100_columns(string model)
    {
        var call = Call.Run("rate", Repository.Model($"strength/{model}.yaml"), "--sheet", "--size");

        Assert.Equal((0, ""), (call.Status, call.Error));
        Assert.All(call.Output.Split('\n'), line => Assert.InRange(line.Length, 0, 100));
    }

    [Theory]
    [InlineData("80", Verdict.Pass, null)]
    [InlineData("60", Verdict.Fail, null)]
    [InlineData("1", Verdict.Skipped, "toys are not rated")]
    [InlineData("2", Verdict.Skipped, "the plugin")]
    public void A_mesh_type_brings_its_own_rating(string rated, Verdict verdict, string? reason)
    {
        string model = Pair.Replace("[[a, b]]", $"[{{between: [a, b], type: catalogue, rated: {rated}}}]", StringComparison.Ordinal);
        var result = Train.Parse(model + Running(Minimum), new MeshTypes().Add(new Catalogue()))
            .Rate(cancellationToken: TestContext.Current.CancellationToken);

        Assert.Equal(verdict, result.Verdict);
        Assert.StartsWith(reason ?? "", result.Ratings[0].WhyNotRated ?? "");
        Assert.Equal(reason is null, result.ToReport(withSheets: true).ToString().Contains("peak torque", StringComparison.Ordinal));
    }

    private sealed class Catalogue : IMeshType
    {
        public string Name => "catalogue";

        public IReadOnlyList<MeshKey> Keys => [MeshKey.Number("rated", Unit.NewtonMetre, "The rated torque.")];

        public MeshLaw Describe(MeshDefinition mesh) => new(1, 2, Sense.Same);

        public IEnumerable<PartRating> Rate(MeshDefinition mesh, IReadOnlyList<MeshDutyStep> duty)
        {
            var (rated, peak) = (mesh.Number("rated").Value, duty.Max(step => Math.Abs(step.FirstTorque)));
            double safety = rated switch { 1 => throw new MeshException("toys are not rated"), 2 => double.NaN, _ => rated / peak };
            PartRating Of(MeshPart part) => new(part, "the catalogue") { RootSafety = safety, Factors = { ["peak torque"] = peak } };
            return [Of(mesh.First), Of(mesh.Second)];
        }
    }
}
