using GearGraph.Modelling;

namespace GearGraph.Mechanics.Kinematics;

/// <summary>Says in words why a state is locked or neutral, and where it misses its <c>expect</c>.</summary>
internal static class MotionMessages
{
    /// <summary>The errors of a state that was solved: it is locked, or has not the ratio expected.</summary>
    public static IEnumerable<Diagnostic> Errors(Motion motion)
    {
        var state = motion.State;
        if (motion.Conflict is { } conflict)
        {
            // A model that lists no states has no line for one.
            var location = state.Name == State.DefaultName && conflict.Held is [var held, ..] ? held.Location : state.Location;
            yield return new Diagnostic(
                KinematicsDiagnosticIds.Locked, location, Severity.Error, $"{Subject(state)} is locked: {WhyLocked(conflict, state)}");
        }
        else if (state.Expect is { } expect && MissedExpectation(motion) is { } miss)
        {
            yield return new Diagnostic(
                KinematicsDiagnosticIds.UnexpectedRatio, expect.Location, Severity.Error, $"{Subject(state)} {miss}");
        }
    }

    /// <summary>"state '3'", or "the train" for a model that lists no states.</summary>
    public static string Subject(State state) => state.Name == State.DefaultName ? "the train" : $"state '{state.Name}'";

    /// <summary>How the ratio differs from the state's <c>expect</c>, and the cure; null if it agrees or none is given.</summary>
    public static string? MissedExpectation(Motion motion)
    {
        if (motion.State.Expect is not { } expect)
        {
            return null;
        }

        if (motion.Ratio is not { } ratio)
        {
            return motion.Status == StateStatus.Driving
                ? $"has no single ratio to compare with {expect.Text}; "
                    + "'expect' needs one turning output, and one turning input or several that are geared together"
                : $"is {motion.Status.ToString().ToLowerInvariant()}, so it has not the expected ratio {expect.Text}; "
                    + "check what is engaged and held";
        }

        string cure = expect.IsMetBy(-ratio) ? "the sign differs: a negative ratio reverses the sense"
            : expect.IsMetBy(1 / ratio) ? "that is its gain: 'expect' takes input speed / output speed"
            : "check the teeth, or correct 'expect'";
        return expect.IsMetBy(ratio) ? null : $"has the ratio {ratio.ToStringWithDecimal()}, not the expected {expect.Text}; {cure}";
    }

    /// <summary>What fights, and the cure.</summary>
    public static string WhyLocked(Conflict conflict, State state)
    {
        List<string> fighters =
        [
            .. Name(conflict, CouplingKind.Brake, "brakes"),
            .. Name(conflict, CouplingKind.Clutch, "clutches"),
            .. Name(conflict, CouplingKind.Freewheel, "freewheels"),
            .. conflict.Held.Count > 0 ? [$"the hold on {Prose.List(conflict.Held.Select(part => part.Name))}"] : Array.Empty<string>(),
        ];
        int count = conflict.Couplings.Count + conflict.Held.Count;
        string who = count == 0 ? "the meshes and shafts" : Prose.List(fighters) + (count > 1 ? " together" : "");
        string ending = count == 1 ? "s" : "";
        string release = conflict.Couplings.All(coupling => coupling.Kind == CouplingKind.Freewheel) && conflict.Held.Count == 0
            ? "swap its two parts, or drive the other way"
            : count == 1 ? "release it" : "release one";
        if (conflict.Speeds.Count > 1)
        {
            string speeds = Prose.List(conflict.Speeds.Select(given => $"{given.Part.Name} at {Prose.Number(given.Value.Value)}"));
            return $"{who} do{(count == 1 ? "es" : "")} not allow {speeds}; give fewer speeds{(count > 0 ? $", or {release}" : "")}";
        }

        bool isInput = conflict.Speeds.All(given => state.Inputs.Any(input => input.Index == given.Part.Index));
        string stopped = isInput ? "the input" : $"'{conflict.Speeds[0].Part.Name}'";
        return $"{who} hold{ending} {stopped}; "
            + (count > 0 ? release : "look for a part fixed to the frame, or a loop of meshes whose ratios disagree");
    }

    /// <summary>What is left free in a neutral state. Without the ratio, it reads alike for all gears behind a converter.</summary>
    public static string WhyNeutral(Motion motion, bool withRatio = true)
    {
        if (motion.State.Inputs.Count == 0 && motion.State.Speeds.Count == 0)
        {
            return "nothing drives the train; name an 'input'";
        }

        if (motion is { WithoutSlip: { } locked, Slipping: var slipping })
        {
            string ratio = withRatio && locked.Ratio is { } known ? $" (without slip, the ratio is {known.ToStringWithDecimal()})" : "";
            return $"{Name(slipping)} fix{(slipping.Count == 1 ? "es" : "")} no speed{ratio}; "
                + "'solve' finds the operating point from two speeds or torques, such as the input's speed and the output's";
        }

        // Planets follow their suns and carriers, and would only lengthen the list.
        var free = motion.Free.ToList();
        var named = free.Exists(body => body.Holder is null) ? free.FindAll(body => body.Holder is null) : free;
        return named.Count == 0
            ? "the output turns as given, but nothing ties it to the input, so no power passes"
            : $"{Prose.List(named.Select(body => body.Name))} {(named.Count == 1 ? "is" : "are")} left free";
    }

    /// <summary>"the converter engine–turbine".</summary>
    public static string Name(IEnumerable<TorqueElement> elements) =>
        Prose.List(elements.Select(element => $"the {element.TypeName.Replace('_', ' ')} {element.Label}"), most: 3);

    /// <summary>How to make a model drive that lists no states, and is neutral for want of a reaction; null for any other.</summary>
    public static string? HowToDrive(Motion motion, Model model) =>
        motion.State is not { Name: State.DefaultName, Inputs.Count: > 0 } || !motion.Free.Any() || motion.Slipping.Count > 0 ? null
        : model.Couplings.Any(coupling => coupling.Kind != CouplingKind.Freewheel) ? "no clutch or brake is engaged until 'states' says so"
        : "list one under 'hold', or give its speed" + (model.ComponentPaths.Count > 0 ? " (a component's 'hold' is not inherited)" : "");

    private static IEnumerable<string> Name(Conflict conflict, CouplingKind kind, string plural)
    {
        var names = conflict.Couplings.Where(coupling => coupling.Kind == kind).Select(coupling => coupling.Name).ToList();
        return names.Count == 0 ? [] : [$"{(names.Count == 1 ? Coupling.NounOf(kind) : plural)} {Prose.List(names)}"];
    }
}
