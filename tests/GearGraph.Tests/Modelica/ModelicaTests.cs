using System.Globalization;
using System.Text.RegularExpressions;
using GearGraph.Reports;

namespace GearGraph.Tests.Modelica;

/// <summary>OpenModelica runs the exported models.</summary>
public class ModelicaTests
{
    private static readonly Dictionary<string, string> Models = new()
    {
        ["losses, a shaft with no inertia, static friction and a tie-up"] = """
            efficiency: 0.96
            components: {P: {use: planetary, sun: 30, ring: 72}}
            shafts: {engine: []}
            clutches: {K: [engine, P.sun], H: [P.sun, P.ring]}
            brakes: {L: P.ring}
            input: engine
            output: P.carrier
            states: {N: [L]}
            inertias: {engine: 0.2, P.ring: 0.02, P.carrier: 3}
            simulation:
              duration: 3
              static_factor: 1.2
              start: {state: N, speeds: {engine: 1500, P.carrier: 0}}
              torques: {engine: {time: [[0, 100], [2.2, 100], [2.2, -40]]}, P.carrier: -30}
              capacities:
                K: {time: [[0, 0], [0.2, 160]]}
                L: {time: [[1.6, 900], [1.8, 0]]}
                H: {time: [[1.4, 0], [1.5, 200]]}
            """,
        ["a converter, drag and a vehicle"] = """
            efficiency: 0.98
            wheels: {turbine: 15, axle: 75}
            shafts: {engine: []}
            meshes:
              - {between: [engine, turbine], type: converter, curve: [[0, 2.1, 55], [0.5, 1.5, 52], [0.88, 1, 32], [1, 1, 0]]}
              - [turbine, axle]
            clutches: {lockup: [engine, turbine]}
            drag: {turbine: [[0, 1], [4000, 9]]}
            input: engine
            output: axle
            inertias: {engine: 0.2, turbine: 0.05}
            vehicle: {wheel: axle, radius: 300, mass: 1100, drag_area: 0.7, rolling_resistance: 0.012}
            simulation:
              duration: 6
              start: {speeds: {engine: 800, axle: 0}}
              torques: {engine: {speed: [[800, 120], [3000, 210], [6000, 150]]}}
              capacities: {lockup: {time: [[4, 0], [4.5, 300]]}}
            """,
        ["a worm and a rack, beside a self-locking screw with a slow nut"] = """
            wheels: {worm: 2, wheel: 40, pinion: {teeth: 20, module: 2}}
            shafts: {s: [wheel, pinion], screw: []}
            sliders: [table, nut, scale]
            meshes:
              - {between: [worm, wheel], type: worm, efficiency: 0.7, backdrive_efficiency: 0.55}
              - {between: [pinion, table], type: rack, efficiency: 0.95}
              - {between: [screw, nut], type: screw, lead: 4, diameter: 18, friction: 0.12}
            clutches: {clamp: [nut, scale]}
            drag: {nut: 50}
            input: worm
            output: table
            inertias: {worm: 0.0002, table: 80, screw: 0.0002, nut: 200, scale: 1}
            simulation:
              duration: 1
              torques:
                worm: {time: [[0, 0.6], [0.4, 0.6], [0.5, -0.2]]}
                table: -150
                screw: {time: [[0.2, 0], [0.2, 4], [0.4, 4], [0.4, 0], [0.6, 0], [0.6, -1.2], [0.7, -1.2], [0.7, 0]]}
                nut: 2000
                scale: 10
              capacities: {clamp: 100}
            """,
    };

    public static TheoryData<string> Cases => ["dynamics/zf-upshift.yaml", "dynamics/freewheel-upshift.yaml", .. Models.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public void OpenModelica_agrees_with_simulate(string name)
    {
        using var scratch = new Scratch();
        string model = Models.TryGetValue(name, out string text) ? scratch.Write("model.yaml", text) : Repository.Model(name);
        Assert.Equal(0, Call.Run("export", model, "--format", "modelica", "-o", scratch.PathOf("Box.mo")).Status);

        var theirs = Simulate(scratch, "Box");

        var ours = Call.Run("simulate", model, "--format", "json").Json;
        double[] times = [.. ours["time"].AsArray().Select(time => (double)time)];
        var speeds = ours["speeds"].AsObject().Where(part => part.Key != "frame" && part.Value.AsArray().All(speed => speed is not null))
            .ToDictionary(part => $"n_{part.Key.Replace('.', '_')}", part => part.Value.AsArray().Select(speed => (double)speed).ToArray());
        double top = speeds.Values.Max(part => part.Max(Math.Abs));
        Assert.True(speeds.Count >= 3);
        Assert.All(speeds, part => Assert.All(
            Enumerable.Range(0, 41).Select(step => times[^1] * (step + 0.37) / 41),
            time => Assert.Equal(At(times, part.Value, time), At(theirs["time"], theirs[part.Key], time), 1e-3 * top)));
    }

    // 10 N·m on a flywheel of 0.5, with 8/4² behind the gears: 10 rad/s² for a second.
    [Fact]
    public void The_model_joins_a_larger_one_by_its_flanges()
    {
        using var scratch = new Scratch();
        string box =
            Train.Parse("wheels: {a: 20, b: 80}\nmeshes: [[a, b]]\ninput: a\noutput: b\ninertias: {b: 8}").ExportModelica("Box").Text;
        scratch.Write("Rig.mo", box + """
            model Flywheel
              connector Flange
                Real phi;
                flow Real tau;
              end Flange;
              Flange flange;
              Real w = der(flange.phi);
            equation
              0.5*der(w) = 10 + flange.tau;
            end Flywheel;
            model Rig
              Box box;
              Flywheel flywheel;
              output Real n_b = box.n_b;
            equation
              connect(flywheel.flange, box.flange_a);
            end Rig;
            """);

        Assert.Equal(-10.0 / 4 * 30 / Math.PI, Simulate(scratch, "Rig")["n_b"][^1], 1e-3);
    }

    [Fact]
    public void Names_stay_text()
    {
        using var scratch = new Scratch();
        var model = Train.Parse("""
            name: "x\"; end Box; \\ \n é"
            wheels: {"a\"b": 20, a_b: 30, "2'": 40}
            meshes: [["a\"b", a_b], [a_b, "2'"]]
            inertias: {a_b: 1}
            simulation: {duration: 1, torques: {a_b: 1}}
            """).ExportModelica("end");
        scratch.Write("Train_end.mo", model.Text);

        var speeds = Simulate(scratch, model.Name);

        Assert.Equal(30 / Math.PI, speeds["n_a_b"][^1], 1e-4);
        Assert.Equal(-45 / Math.PI, speeds["n_a_b_2"][^1], 1e-4);
        Assert.Equal(-22.5 / Math.PI, speeds["n_2_"][^1], 1e-4);
    }

    [Theory]
    [MemberData(nameof(Trains.Examples), MemberType = typeof(Trains))]
    public void Every_example_is_exported_with_finite_numbers(string example) =>
        Assert.DoesNotMatch(new Regex(@"\b(NaN|Infinity)\b"), Train.Load(Repository.Model(example)).ExportModelica("Box").Text);

    private static double At(double[] times, double[] values, double time)
    {
        int after = Array.FindIndex(times, known => known > time);
        return double.Lerp(values[after - 1], values[after], (time - times[after - 1]) / (times[after] - times[after - 1]));
    }

    private static Dictionary<string, double[]> Simulate(Scratch scratch, string name)
    {
        scratch.Write("run.mos", $"""
            loadFile("{name}.mo");
            simulate({name}, outputFormat = "csv", variableFilter = "n_.*");
            getErrorString();
            """);
        string log = OtherProgram.Run("omc", "install OpenModelica", scratch.Folder, "run.mos");
        Assert.True(log.Contains("The simulation finished successfully", StringComparison.Ordinal), log);
        var rows = File.ReadAllLines(scratch.PathOf($"{name}_res.csv")).Select(line => line.Split(',')).ToList();
        return rows[0].Index().ToDictionary(
            column => column.Item.Trim('"'),
            column => rows.Skip(1).Select(row => double.Parse(row[column.Index], CultureInfo.InvariantCulture)).ToArray());
    }
}
