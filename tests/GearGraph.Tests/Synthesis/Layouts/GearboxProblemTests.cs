using System.Text.RegularExpressions;
using GearGraph.Abstractions;
using GearGraph.Drawing.Stick;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;
using GearGraph.Tests.Drawing;
using GearGraph.Tests.Support;

namespace GearGraph.Tests.Synthesis.Layouts;

public class GearboxProblemTests
{
    // From the published layouts in models/gearboxes. Node 0 is the frame, 1 the input and 2 the output.
    private static readonly Dictionary<string, (SetMembers[] Sets, ShiftElement[] Elements)> Known = new()
    {
        ["three-speed"] = ([new(3, 2, 4), new(3, 5, 2)], [new(1, 4), new(1, 3), new(0, 3), new(0, 5)]),
        ["eight-speed"] =
            ([new(3, 4, 5), new(3, 1, 6), new(6, 8, 7), new(7, 2, 4)], [new(1, 7), new(2, 8), new(6, 7), new(0, 3), new(0, 5)]),
    };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("three-speed", 4, 4)]
    [InlineData("eight-speed", 5, 9)]
    public void A_real_gearbox_is_found_from_its_ratios_in_the_share_that_holds_its_structure(string name, int mostElements, int gears)
    {
        var (sets, elements) = Known[name];
        var skeleton = PlainEnumeration.Skeleton(sets.Max(set => Math.Max(set.Carrier, set.Ring)) + 1, sets);
        var structures = StructureList.UpTo(sets.Length, mostElements, gears);
        int[] setsOn =
            [.. Enumerable.Range(0, skeleton.Nodes).Select(node => sets.Select((set, i) => Holds(set, node) ? 1 << i : 0).Sum())];
        var orders = StructureList.Renumberings(sets.Length);
        int number = structures.FindIndex(structure => structure.Sets == sets.Length && orders.Exists(order =>
            setsOn[..3].Concat(setsOn[3..].OrderByDescending(mask => order[mask])).Select(mask => order[mask])
                .SequenceEqual(structure.SetsOn)));

        var share = GearboxProblem.Load(Repository.Model($"synthesis/{name}.yaml"))
            .SynthesizeShare(number + 1, structures.Count, cancellationToken: Token);

        Assert.Contains(PlainEnumeration.NameOf(skeleton, elements), share.Result.Gearboxes.Select(NameOf));
        Assert.False(share.Result.IsProven);
        Assert.All(share.Result.Gearboxes, AssertSound);
    }

    [Theory]
    [InlineData("ratios: [2.46, 1.46, 1], reverse: -2.18, sets: 2, elements: 4, top: 12")]
    [InlineData("gears: 4, first: 2.5..3, steps: 1.3..1.9, reverse: -3..-2, sets: 2, elements: 5, top: 4")]
    public void Every_result_is_sound(string request) =>
        Assert.All(GearboxProblem.Parse($"synthesis: {{{request}}}").Synthesize(null, null, Token).Gearboxes, AssertSound);

    [Fact]
    public void Limits_hold_and_torques_are_those_of_the_lossless_train()
    {
        var result = GearboxProblem.Parse("""
            efficiency: 1
            synthesis:
              {ratios: [2.5, 1.5, 1], reverse: -2.1, tolerance: 5 %, sets: 2, elements: 4,
               minimize: torque, limits: {slip: 3, planet_speed: 4}}
            """).Synthesize(null, null, Token);

        Assert.NotEmpty(result.Gearboxes);
        Assert.Equal(
            result.Gearboxes.Select(one => Math.Round(one.ElementTorque, 8)).Order(),
            result.Gearboxes.Select(one => Math.Round(one.ElementTorque, 8)));
        Assert.All(result.Gearboxes, gearbox =>
        {
            var train = Train.Parse(gearbox.Model);
            var duties = train.Shifts(null, null, Token).Elements;
            Assert.All(
                gearbox.Elements,
                element => Assert.Equal(duties.Single(duty => duty.Name == element.Name).Torque.Highest.Value, element.Torque, 1e-9));
            Assert.InRange(duties.Max(duty => duty.Slip.Highest.Value), 0, 3 + 1e-9);
            Assert.InRange(train.SolveAll().SelectMany(state => state.Spins.Values).Max(spin => Math.Abs(spin.Value.Value)), 0, 4 + 1e-9);
        });
    }

    [Fact]
    public void No_other_teeth_give_the_winner_less_loss_under_solve()
    {
        var problem = GearboxProblem.Parse(
            "synthesis: {ratios: [2.5, 1.5, 1], tolerance: 10 %, ring_teeth: 80, sets: 2, elements: 3, minimize: loss}");
        var result = problem.Synthesize(null, null, Token);
        var best = result.Gearboxes[0];
        var sets = result.Gearboxes.SelectMany(gearbox => gearbox.Sets).DistinctBy(set => (set.Sun, set.Ring)).ToList();
        Train With(Train train, string name, SynthesizedSet set) =>
            train.WithTeeth($"{name}.sun", set.Sun).WithTeeth($"{name}.ring", set.Ring);

        var rivals = from first in sets
                     from second in sets
                     let states = With(With(Train.Parse(best.Model), "P1", first), "P2", second).SolveAll()
                     where states.Zip(best.Gears)
                         .All(pair => Math.Abs((pair.First.Ratio.Value.Value / pair.Second.Target.Value) - 1) <= 0.1)
                     select states.Average(state => 1 - state.Efficiency.Value);

        Assert.Equal(best.Loss, rivals.Min(), 1e-9);
        Assert.Equal(
            result.Gearboxes.Select(one => Math.Round(one.Loss, 8)).Order(), result.Gearboxes.Select(one => Math.Round(one.Loss, 8)));
    }

    /// <summary>A ratio such as β₂ / (β₂ − β₁) has a pole within reach of the losses, and its inverse locks.</summary>
    [Theory]
    [InlineData("first: 10..300, steps: 1.05..50")]
    [InlineData("first: 0.01..0.2, steps: 1.05..50")]
    public void Near_a_pole_the_ranking_is_by_the_loss_under_solve_and_no_gear_locks(string ranges)
    {
        var result = GearboxProblem
            .Parse($"efficiency: 0.9\nsynthesis: {{gears: 2, {ranges}, ring_teeth: 100, sets: 2, elements: 3, top: 40}}")
            .Synthesize(null, null, Token);
        var losses = result.Gearboxes.Select(gearbox => Math.Round(gearbox.Loss, 7)).ToList();

        Assert.True(losses.Count > 10, $"{losses.Count} layouts");
        Assert.Equal(losses.Order(), losses);
        Assert.All(result.Gearboxes.SelectMany(gearbox => gearbox.Gears), gear => Assert.True(gear.Efficiency > 0));
    }

    [Fact]
    public void A_layout_whose_output_leaves_between_two_fixed_wheels_is_drawn_without_a_crossing()
    {
        var train = Train.Parse("""
            components:
              P1: {use: planetary, sun: 40, planet: 20, ring: 80}
              P2: {use: planetary, sun: 40, planet: 20, ring: 80}
              P3: {use: planetary, sun: 69, planet: 21, ring: 111}
              P4: {use: planetary, sun: 23, planet: 31, ring: 85}
            shafts: {drive: [P1.sun], link: [P2.ring, P3.sun, P4.ring], frame: [P1.ring, P2.sun], driven: [P3.carrier, P4.carrier]}
            clutches:
              {C1: [P3.ring, P1.carrier], C2: [P4.sun, P1.carrier], C3: [driven, P2.carrier], C4: [drive, link], C5: [drive, P3.ring]}
            input: drive
            output: driven
            """);

        Assert.Equal(0, new ParsedSvg(new StickView(train.Mechanism).Draw()).Hops);
    }

    [Fact]
    public void Parameters_stand_in_the_request_and_go_on_to_the_results()
    {
        var result = GearboxProblem
            .Parse("parameters: {low: 2, m: 2 mm}\nmodule: m\nsynthesis: {ratios: [low * 1.5, 1], sets: 1, elements: 2, top: 1}")
            .Synthesize(null, null, Token);

        Assert.Equal((Exact)3, Train.Parse(result.Gearboxes[0].Model).Solve("1").Ratio);
    }

    [Fact]
    public void The_synthesized_eight_speed_loads_its_elements_less_than_the_ZF_at_the_same_loss()
    {
        static Train Load(string name, string efficiency) => Train.Parse(
            $"efficiency: {efficiency}\n" + Regex.Replace(
                File.ReadAllText(Repository.Model($"gearboxes/{name}.yaml")), @"efficiency:\n( .*\n)+", ""));
        static double Torque(string name) =>
            Load(name, "1").Shifts(null, null, Token).Elements.Max(element => element.Torque.Highest.Value);
        static double Efficiency(string name) => Load(name, "0.99").SolveAll().Average(state => state.Efficiency.Value);

        Assert.Equal(2.64, Torque("zf-8hp70"), 2);
        Assert.Equal(1.65, Torque("synthesized-eight-speed"), 2);
        Assert.Equal(Efficiency("zf-8hp70"), Efficiency("synthesized-eight-speed"), 1e-9);
    }

    [Fact]
    public void A_nearest_miss_keeps_close_gears_apart()
    {
        var result = GearboxProblem.Parse("synthesis: {ratios: [8, 7, 2, 1.9], reverse: -1, sets: 2, elements: 5}")
            .Synthesize(cancellationToken: TestContext.Current.CancellationToken);

        Assert.Empty(result.Gearboxes);
        Assert.All(result.NearestMiss.Gears.Take(3), gear => Assert.True(gear.Step >= Math.Sqrt(2 / 1.9)));
    }

    [Fact]
    public void Progress_shows_the_best_so_far_and_a_stop_keeps_it()
    {
        using var stop = new CancellationTokenSource();
        var listener = new Listener(stop);

        var result =
            GearboxProblem.Parse("synthesis: {ratios: [2.46, 1.46, 1], sets: 4, elements: 5}").Synthesize(null, listener, stop.Token);

        Assert.False(result.IsProven);
        Assert.InRange(result.Gearboxes[0].Error, 0, listener.Best.Error + 1e-8);
    }

    private static bool Holds(SetMembers set, int node) => set.Sun == node || set.Carrier == node || set.Ring == node;

    private static string NameOf(SynthesizedGearbox gearbox)
    {
        var shafts = gearbox.Sets.SelectMany(set => new[] { set.SunShaft, set.CarrierShaft, set.RingShaft });
        List<string> names = [.. new[] { "frame", "drive", "driven" }.Union(shafts)];
        SetMembers[] sets = [.. shafts.Select(shaft => names.IndexOf(shaft)).Chunk(3).Select(on => new SetMembers(on[0], on[1], on[2]))];
        return PlainEnumeration.NameOf(
            PlainEnumeration.Skeleton(names.Count, sets),
            [.. gearbox.Elements.Select(one => ShiftElement.Between(names.IndexOf(one.Between[0]), names.IndexOf(one.Between[1])))]);
    }

    /// <summary>Its model, read back from the text, passes, solves as stated, shifts by single swaps and draws with no crossing.</summary>
    private static void AssertSound(SynthesizedGearbox gearbox)
    {
        var train = Train.Parse(gearbox.Model);
        var states = train.SolveAll();
        var forward = states.Where(state => state.Name != "R").ToList();

        Assert.Empty(train.Warnings);
        Assert.Equal(Verdict.Pass, train.Check().Verdict);
        Assert.Equal(gearbox.Gears.Select(gear => (Exact?)gear.Ratio), states.Select(state => state.Ratio));
        Assert.Equal(gearbox.Loss, forward.Average(state => 1 - state.Efficiency.Value), 1e-12);
        Assert.InRange(gearbox.Error, 0, 0.01 + LayoutRequest.Rounding);
        Assert.All(forward.Zip(forward.Skip(1)), shift => Assert.Single(shift.First.Engaged.Except(shift.Second.Engaged)));
        Assert.Equal(0, new ParsedSvg(new StickView(train.Mechanism).Draw()).Hops);
    }

    private sealed class Listener(CancellationTokenSource stop) : IProgress<SynthesisProgress>
    {
        public SynthesizedGearbox Best { get; private set; }

        public void Report(SynthesisProgress value)
        {
            if (value.Best is not null)
            {
                Best = value.Best;
                stop.Cancel();
            }
        }
    }
}
