using System.Globalization;
using GearGraph.Reports;

namespace GearGraph.Tests.Mechanics.Vehicles;

public class DriveTests
{
    private const double Weight = 1000 * 9.80665;

    /// <summary>One gear of 4 at 0.9. The air resists with v²/2 and the tyres with 98.0665 N, and each N·m gives 12 N.</summary>
    private const string Car = """
        wheels: {motor: 15, axle: 60}
        meshes: [{between: [motor, axle], efficiency: 0.9}]
        input: motor
        output: axle
        vehicle:
          wheel: axle
          radius: 300
          mass: 1000
          drag_area: 1
          air_density: 1
          rolling_resistance: 0.01
          engine: [[0, 100], [9000, 100]]

        """;

    private static readonly string Manual = File.ReadAllText(Repository.Model("drivelines/car.yaml"));
    private static readonly string Automatic = File.ReadAllText(Repository.Model("drivelines/automatic-car.yaml"));

    [Fact]
    public void A_flat_curve_has_the_closed_forms()
    {
        var gear = Drive(Car).States[0];
        double slope = Math.Atan(gear.Gradeability.Value);

        Assert.Equal(3.6 * Math.Sqrt(2 * (1200 - (0.01 * Weight))), gear.TopSpeed.Value, 9);
        Assert.Equal(1200, Weight * (Math.Sin(slope) + (0.01 * Math.Cos(slope))), 6);
        Assert.False(gear.IsLimitedByEngineSpeed);
    }

    [Fact]
    public void The_end_of_the_curve_limits_a_low_gear()
    {
        var gear = Drive(Car.Replace("9000", "4000")).States[0];

        Assert.Equal(1000 * 2 * Math.PI * 0.3 * 60 / 1000, gear.TopSpeed.Value, 9);
        Assert.True(gear.IsLimitedByEngineSpeed);
    }

    [Fact]
    public void A_radius_that_was_meant_in_metres_gets_a_warning()
    {
        Assert.Contains("write 'radius: 0.3 m'", Assert.Single(Drive(Car.Replace("radius: 300", "radius: 0.3")).Diagnostics).Message);
        Assert.Empty(Drive(Car.Replace("radius: 300", "radius: 0.3 m")).Diagnostics);
    }

    // 5 N·m at the motor costs 60 N, and 30 N·m at the axle 100 N, from the very start.
    [Fact]
    public void Drag_takes_its_share_on_each_side_of_the_mesh()
    {
        var gear = Drive(Car + "drag: {motor: 5, axle: 30}").States[0];

        Assert.Equal(3.6 * Math.Sqrt(2 * (1040 - (0.01 * Weight))), gear.TopSpeed.Value, 9);
        Assert.Equal(1040, gear.Steepest.Force, 9);
    }

    [Fact]
    public void Any_car_agrees_with_stepping_through_its_speeds() => Seeds.ForAll(25, seed =>
    {
        var random = new Random(seed);
        int[] rpm = [random.Next(0, 1200), random.Next(1500, 3000), random.Next(3500, 5000), random.Next(5500, 8000)];
        int[] torque = [.. rpm.Select(_ => random.Next(30, 260))];
        int mass = random.Next(1500, 6000);
        string curve = string.Join(", ", rpm.Zip(torque, (n, t) => $"[{n}, {t}]"));
        var drive = Drive(Manual.Replace("1300", $"{mass}").Replace("[1000, 120], [2500, 200], [4500, 200], [6500, 110]", curve));
        double[] ratios = [41.0 / 12, 39.0 / 20, 35.0 / 28, 31.0 / 36];
        double Force(int gear, double speed)
        {
            double ratio = ratios[gear] * 66 / 17;
            double n = speed / 3.6 / 0.31 * 30 / Math.PI * ratio;
            int i = Array.FindLastIndex(rpm, point => point <= n);
            return i is < 0 or 3 ? double.NaN
                : double.Lerp(torque[i], torque[i + 1], (n - rpm[i]) / (rpm[i + 1] - rpm[i])) * ratio * 0.98 * 0.98 / 0.31;
        }

        const double Step = 0.01;
        List<double> SpeedsIn(int gear) => [.. Enumerable.Range(1, 30_000).Select(i => i * Step).Where(v => !double.IsNaN(Force(gear, v)))];
        double weight = mass * 9.80665;
        for (int gear = 0; gear < 4; gear++)
        {
            var speeds = SpeedsIn(gear);
            double Reserve(double speed) => Force(gear, speed) - (1.204 * 0.68 * Math.Pow(speed / 3.6, 2) / 2);
            double slope = Math.Atan(drive.States[gear].Gradeability.Value);
            Assert.Equal(speeds.FindLast(speed => Reserve(speed) >= 0.012 * weight), drive.States[gear].TopSpeed ?? 0, 2 * Step);
            Assert.Equal(1, weight * (Math.Sin(slope) + (0.012 * Math.Cos(slope))) / speeds.Max(Reserve), 5e-3);
        }

        // Each shift starts where the one before ends. With a dip in the curve, a gear may never be the strongest.
        var (entered, current) = (0.0, 0);
        foreach (var shift in drive.Shifts.Where(shift => shift.From != "R"))
        {
            int next = int.Parse(shift.To, CultureInfo.InvariantCulture) - 1;
            var speeds = SpeedsIn(current).FindAll(speed => speed >= entered);
            Assert.Equal($"{current + 1}", shift.From);
            Assert.Equal(speeds.FirstOrDefault(speed => Force(next, speed) >= Force(current, speed), speeds[^1]), shift.Speed, 2 * Step);
            Assert.DoesNotContain(Enumerable.Range(current + 1, 3 - current), g => Force(g, shift.Speed) > Force(next, shift.Speed));
            (entered, current) = (shift.Speed, next);
        }

        Assert.Equal(3, current);
    });

    // A locked gear gives 100 N·m times its ratio up to 6000 rpm, so each is held to there: 6000 / 8 · 0.113 km/h is 84.8 km/h.
    // A slipping one gives no more once its torque ratio is 1: the pump takes 100 N·m at 0.8 and 2236 rpm, so 25.3 km/h in first.
    // Second is entered at 3750 rpm, well past that, where its converter gives less torque than it takes.
    [Theory]
    [InlineData("1: [A], 1L: [A, LU], 2: [B], 2L: [B, LU]")]
    [InlineData("2L: [B, LU], 1L: [A, LU], 2: [B], 1: [A]")]
    public void Shifts_through_slipping_and_locked_gears_come_at_rising_speeds(string states)
    {
        var train = Train.Parse(
            """
            wheels: {a1: 10, a2: 80, b1: 15, b2: 75}
            shafts: {engine: [], turbine: [a1, b1], axle: []}
            meshes: [[a1, a2], [b1, b2], {between: [engine, turbine], type: converter, curve: [[0, 2, 25], [0.8, 1, 20], [1, 0.9, 0]]}]
            clutches: {A: [a2, axle], B: [b2, axle], LU: [engine, turbine]}
            input: engine
            output: axle
            inertias: {engine: 0.1}
            vehicle: {wheel: axle, radius: 300, mass: 1000, drag_area: 0, rolling_resistance: 0, engine: [[500, 100], [6000, 100]]}
            """ + $"\nstates: {{{states}}}",
            Trains.Types);
        const double SpeedPerRpm = Math.Tau * 0.3 * 60 / 1000;

        var shifts = train.Drive().Shifts;

        Assert.Equal(["1 1L", "1L 2L"], shifts.Select(shift => $"{shift.From} {shift.To}"));
        Assert.Equal(0.8 * 1000 * Math.Sqrt(5) / 8 * SpeedPerRpm, shifts[0].Speed, 6);
        Assert.Equal(6000 / 8 * SpeedPerRpm, shifts[1].Speed, 6);
        Assert.Equal(["1", "1L", "2L"], train.SimulateFullThrottle(TestContext.Current.CancellationToken).Gears.Select(gear => gear.State));
    }

    // The pump takes 25·(n/1000)², which is the engine's 100 N·m at 2000 rpm; the turbine then has twice that.
    [Fact]
    public void A_converter_stalls_where_the_curves_cross()
    {
        string converter = "{between: [engine, motor], type: converter, curve: [[0, 2, 25], [0.8, 1, 20], [1, 1, 0]]}, ";
        var stall = Drive(Car.Replace("meshes: [", "shafts: {engine: []}\nmeshes: [" + converter).Replace("input: motor", "input: engine"))
            .States[0].Steepest;

        Assert.Equal(0, stall.Speed, 6);
        Assert.Equal(2000, stall.EngineSpeed, 6);
        Assert.Equal(2400, stall.Force, 6);
    }

    [Fact]
    public void Through_a_converter_each_point_is_a_steady_state_of_solve()
    {
        var train = Train.Parse(Automatic, Trains.Types);
        double radius = ((15 * 25.4 / 2) + (205 * 0.65)) / 1000;
        (double Rpm, double Torque)[] engine = [(800, 150), (2500, 240), (4000, 245), (5500, 190), (6000, 150)];
        foreach (var gear in train.Drive().States)
        {
            foreach (var point in new[] { gear.Curve[3], gear.Curve[20], gear.Top })
            {
                int i = Math.Min(3, Array.FindLastIndex(engine, each => each.Rpm <= point.EngineSpeed));
                double share = (point.EngineSpeed - engine[i].Rpm) / (engine[i + 1].Rpm - engine[i].Rpm);
                var solved = train.WithSpeed("engine", point.EngineSpeed)
                    .WithTorque("engine", double.Lerp(engine[i].Torque, engine[i + 1].Torque, share)).Solve(gear.Name);

                Assert.Equal(gear.IsReverse ? -point.Speed : point.Speed, solved.RoadSpeed.Value, 1e-4);
                Assert.Equal(point.Force, Math.Abs(solved.Torques["axle"].Value) / radius, 1e-2);
            }
        }
    }

    [Fact]
    public void Reverse_is_told_by_most_gears_and_takes_no_part_in_the_forward_shifts()
    {
        string box = File.ReadAllText(Repository.Model("gearboxes/vw-020-manual.yaml"));
        var train = Train.Parse(box.Replace("  R: {engage: reverse}\n", "").Replace("states:\n", "states:\n  R: [reverse]\n  N: []\n"));
        var drive = train.Drive();

        Assert.Equal("R", Assert.Single(drive.States, state => state.IsReverse).Name);
        Assert.Equal("12 23 34 45", string.Join(' ', drive.Shifts.Select(shift => shift.From + shift.To)));
        Assert.Null(drive.States[1].TopSpeed);
        Assert.Equal([1, 0, -1], train.SolveAll().Take(3).Select(state => Math.Sign(state.RoadSpeed ?? 0)));
        Assert.Equal(-train.Solve("R").RoadSpeed.Value * (32.0 / 10 * 74 / 19) / (148.0 / 11), train.Solve("1").RoadSpeed.Value, 9);
    }

    [Theory]
    [InlineData("225/45R17", 317.15)]
    [InlineData("P205/65 R15 94H", 323.75)]
    [InlineData("315/80r22.5", 537.75)]
    [InlineData("245/35ZR19", 327.05)]
    public void A_tyre_size_gives_the_radius(string size, double radius) => Assert.Equal(
        250 * 2 * Math.PI * radius * 60 / 1e6,
        Train.Parse(Car.Replace("radius: 300", $"tyre: {size}")).WithSpeed("motor", 1000).Solve().RoadSpeed.Value,
        9);

    [Theory]
    [InlineData("radius: 300", "tyre: 225-45-17", "invalid-tyre", 7)]
    [InlineData("radius: 300", "tyre: 225/45R0", "invalid-tyre", 7)]
    [InlineData("radius: 300", "radius: 0", "out-of-range", 7)]
    [InlineData("mass: 1000", "tyre: 225/45R17", "conflicting-keys", 8)]
    [InlineData("  mass: 1000\n", "", "missing-key", 5)]
    [InlineData("wheel: axle", "wheel: frame", "invalid-road-wheel", 6)]
    [InlineData("[9000, 100]", "[9000, 100], [8000, 90]", "curve-out-of-order", 12)]
    [InlineData("[9000, 100]", "[9000]", "wrong-form", 12)]
    [InlineData("[[0, 100], [9000, 100]]", "[[0, 100]]", "wrong-form", 12)]
    public void A_bad_vehicle_gets_a_placed_error(string sound, string bad, string id, int line)
    {
        var fault = Assert.Single(Assert.Throws<ModelException>(() => Drive(Car.Replace(sound, bad))).Diagnostics);

        Assert.Equal((id, line), (fault.Id, fault.Line));
    }

    [Theory]
    [InlineData("mass: 1000", "mass: 100 t")]
    [InlineData("[[0, 100], [9000, 100]]", "[[0, 0], [9000, 0]]")]
    [InlineData("input: motor", "input: motor\ndrag: {axle: 1e9}")]
    [InlineData("input: motor", "input: loose\nshafts: {loose: []}")]
    public void A_car_that_cannot_move_gets_a_plain_answer(string sound, string hopeless)
    {
        var call = Call.On(Car.Replace(sound, hopeless), "drive", "--format", "json");

        Assert.Equal((0, null), (call.Status, call.Json["top_speed"]));
        Assert.Contains("vehicle-cannot-move", call.Error);
        Assert.DoesNotContain("NaN", HtmlReport.Of(Train.Parse(Car.Replace(sound, hopeless))).Html);
    }

    [Fact]
    public void A_force_above_the_weight_holds_any_slope()
    {
        var state = Call.On(Car.Replace("mass: 1000", "mass: 50"), "drive", "--format", "json").Json["states"][0];

        Assert.Equal((null, true), (state["gradeability"], (bool)state["holds_any_slope"]));
    }

    [Fact]
    public void The_wheel_need_not_be_the_output_and_a_state_may_set_the_load()
    {
        var drive = Drive(Car.Replace("output: axle", "parameters: {load: 1000}\nstates: {empty: [], full: {set: {load: 3000}}}")
            .Replace("mass: 1000", "mass: load"));

        Assert.Equal(3.6 * Math.Sqrt(2 * (1200 - (0.03 * Weight))), drive.States[1].TopSpeed.Value, 9);
        Assert.Equal("empty", drive.Fastest.Name);
    }

    [Theory]
    [InlineData("top_speed: 150", 150, 0)]
    [InlineData("top_speed: {default: 25 m/s}", 90, 0)]
    [InlineData("gradeability: 20 %", 0, 0.2)]
    public void A_search_finds_the_teeth_for_a_need(string target, double speed, double slope)
    {
        var train = Train.Parse(Car + $"search: {{{target}, vary: {{motor: 11..60, axle: 40..400}}}}");

        var gear = train.WithTeeth(train.Search(cancellationToken: TestContext.Current.CancellationToken).Solutions[0]).Drive().States[0];

        Assert.Equal(1, speed > 0 ? gear.TopSpeed.Value / speed : gear.Gradeability.Value / slope, 1e-3);
    }

    [Fact]
    public void A_top_speed_beyond_the_power_is_refused()
    {
        var call = Call.On(Car + "search: {top_speed: 400, vary: {axle: 40..400}}", "search");

        Assert.Equal(2, call.Status);
        Assert.Contains("lacks the power", call.Error);
    }

    [Fact]
    public void The_page_has_the_charts_and_the_table_is_read_by_a_spreadsheet()
    {
        string page = HtmlReport.Of(Train.Parse(Automatic, Trains.Types)).Html;
        string[] row = Call.On(Car, "drive", "--format", "csv").Output.Split("\r\n")[1].Split(',');

        Assert.All(
            ["Tractive force", "Saw-tooth diagram", "Efficiency over load", "dangerous faults"], title => Assert.Contains(title, page));
        Assert.Equal(Drive(Car).TopSpeed.Value, double.Parse(row[4], CultureInfo.InvariantCulture), 9);
    }

    private static DriveResult Drive(string yaml) => Train.Parse(yaml, Trains.Types).Drive();
}
