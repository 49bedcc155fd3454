using System.Globalization;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;
using GearGraph.Modelling.Definitions;

namespace GearGraph.Design.Rating.Duty;

/// <summary>
/// The loads on every mesh in every step of a duty cycle, from few solutions. Steps in one state whose speeds are multiples of
/// each other's, and whose torques are too, form a family: 1000 rpm with 50 N·m and 3000 rpm with 20 N·m are in one, while
/// −20 N·m starts another. One step of a family is solved, and the rest are scaled from it. That holds unless a drag, a converter
/// or a given power ties torques to speeds, so it is first tried on the family's extremes; if it fails, each step is solved.
/// </summary>
internal sealed class DutyLoads
{
    private readonly Mechanism mechanism;
    private readonly ScaledPoints[] loads;
    private readonly DiagnosticBag faults = new();
    private readonly List<Diagnostic> warnings = [];
    private readonly CancellationToken cancellationToken;

    /// <exception cref="ModelException">A step cannot be run, or does not set its loads.</exception>
    public DutyLoads(Mechanism mechanism, IReadOnlyList<DutyStep> steps, CancellationToken cancellationToken = default)
    {
        (this.mechanism, Steps, this.cancellationToken) = (mechanism, steps, cancellationToken);
        loads = new ScaledPoints[steps.Count];
        var families = new Dictionary<DutyStep, List<Member>>(new Proportional());
        for (int index = 0; index < steps.Count; index++)
        {
            var step = steps[index];
            var family = families.GetValueOrDefault(step) ?? (families[step] = []);
            family.Add(new Member(index, Size(step.Speeds), Size(step.Torques)));
        }

        foreach (var family in families.Values)
        {
            Solve(family);
        }

        faults.ThrowIfAny();
    }

    public IReadOnlyList<DutyStep> Steps { get; }

    /// <summary>Each once, at the first step that has it.</summary>
    public IReadOnlyList<Diagnostic> Warnings => warnings;

    public OperatingPoint this[int step, Mesh mesh] => loads[step][mesh.Index];

    /// <summary>The largest of the values in size; 1 if all are zero.</summary>
    private static double Size(PortValue[] values)
    {
        double size = 0;
        foreach (var given in values)
        {
            size = Math.Max(size, Math.Abs(given.Value));
        }

        return size > 0 ? size : 1;
    }

    private static Exact AsWritten(double value) => Numeral.Read(value.ToString(CultureInfo.InvariantCulture))?.Value ?? 0;

    private static List<PrescribedValue> Preferring(PortValue[] given, IReadOnlyList<PrescribedValue> others) =>
    [
        .. given.Select(each => new PrescribedValue(each.Part, AsWritten(each.Value))),
        .. others.Select(each => given.Length == 0 ? each : each with { IsFallback = true }),
    ];

    private void Solve(List<Member> family)
    {
        var first = family[0];
        if (Solve(Steps[first.Step]) is not { } points)
        {
            return;
        }

        ScaledPoints Scaled(Member member) => new(points, member.Speed / first.Speed, member.Torque / first.Torque);
        bool Scales(Member member) => (member.Speed, member.Torque) == (first.Speed, first.Torque)
            || (Solve(Steps[member.Step]) is { } solved && Scaled(member).IsLike(solved));
        var (slowest, fastest, lightest, heaviest) = (first, first, first, first);
        foreach (var member in family)
        {
            slowest = member.Speed < slowest.Speed ? member : slowest;
            fastest = member.Speed > fastest.Speed ? member : fastest;
            lightest = member.Torque < lightest.Torque ? member : lightest;
            heaviest = member.Torque > heaviest.Torque ? member : heaviest;
        }

        bool scales = new[] { slowest, fastest, lightest, heaviest }.Distinct().All(Scales);
        foreach (var member in family)
        {
            loads[member.Step] = scales ? Scaled(member) : new ScaledPoints(Solve(Steps[member.Step]) ?? points, 1, 1);
        }
    }

    /// <summary>Null, with a fault, if the step has no loads and should have.</summary>
    private OperatingPoint[]? Solve(DutyStep step)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var listed = mechanism.Model.States[step.State];
        var graph = mechanism.Graph;
        bool IsNamed(PortValue given) => listed.PartReferences.Exists(part => graph.BodyOf(part) == graph.BodyOf(given.Part));
        if (step.Speeds.Concat(step.Torques).FirstOrDefault(given => !IsNamed(given)) is { Part.Name: var stray })
        {
            string ports = Prose.List(listed.Inputs.Concat(listed.Outputs).Select(port => port.Name), "or");
            string message = $"'{stray}' is no port of {MotionMessages.Subject(listed)}; name {ports}";
            return Refuse(step, DutyDiagnosticIds.ImpossibleDuty, message);
        }

        var state = listed with { Speeds = Preferring(step.Speeds, listed.Speeds), Torques = Preferring(step.Torques, listed.Torques) };
        try
        {
            var solved = mechanism.SolveStates([state with { Expect = null }])[0];
            return HasLoads(step, solved) ? OperatingPoint.AllIn(solved, mechanism.Model.Meshes.Count) : null;
        }
        catch (ModelException fault)
        {
            return Refuse(step, fault.Diagnostics[0].Id, fault.Diagnostics[0].Message);
        }
    }

    /// <summary>Whether the loads are known, if only as none: in neutral, parked, or with a freewheel that lets go.</summary>
    private bool HasLoads(DutyStep step, SolvedState solved)
    {
        var (state, isLoaded) = (solved.State, solved.Loads.Torques is not null);
        static bool LeavesNoLoad(Diagnostic found) =>
            found.Id is StaticsDiagnosticIds.FreewheelLetsGo or StaticsDiagnosticIds.UnresistedTorque;
        if (solved.Diagnostics.FirstOrDefault(found => !isLoaded && !LeavesNoLoad(found)) is { } obstacle)
        {
            Refuse(step, DutyDiagnosticIds.ImpossibleDuty, obstacle.Message);
            return false;
        }

        // Without them, a state is solved for 1 rpm and 1 N·m, or its converter has no operating point. Two speeds do set that.
        bool lacksValues = isLoaded
            ? solved.Motion.HasUnitSpeed || solved.Loads.HasUnitTorque
            : solved.Diagnostics.Count == 0 && solved.Motion.WithoutSlip is not null;
        if (lacksValues)
        {
            string port = state.Inputs is [var input, ..] ? input.Name : "PORT";
            string example = state.Torques.Count == 0 ? $"torques: {{{port}: 50}}" : $"speeds: {{{port}: 1500}}";
            string message = $"a rating needs a speed and a torque for {MotionMessages.Subject(state)}; add '{example}' or the like";
            Refuse(step, DutyDiagnosticIds.IncompleteDuty, message);
            return false;
        }

        foreach (var warning in solved.Diagnostics.Where(found => !warnings.Exists(known => known.Message == found.Message)))
        {
            warnings.Add(new Diagnostic(warning.Id, step.Location, Severity.Warning, warning.Message));
        }

        return true;
    }

    private OperatingPoint[]? Refuse(DutyStep step, string id, string message)
    {
        faults.Add(id, step.Location, message);
        return null;
    }

    /// <summary>A step's position, with the sizes of its speeds and of its torques.</summary>
    private sealed record Member(int Step, double Speed, double Torque);

    private readonly record struct ScaledPoints(OperatingPoint[] Points, double Speed, double Torque)
    {
        public OperatingPoint this[int mesh] => Points[mesh].Scaled(Speed, Torque);

        public bool IsLike(OperatingPoint[] solved)
        {
            for (int mesh = 0; mesh < solved.Length; mesh++)
            {
                if (!this[mesh].IsLike(solved[mesh]))
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>Takes the steps of one family for equal.</summary>
    private sealed class Proportional : IEqualityComparer<DutyStep>
    {
        public bool Equals(DutyStep? a, DutyStep? b) =>
            a is not null && a.State == b?.State && AreMultiples(a.Speeds, b.Speeds) && AreMultiples(a.Torques, b.Torques);

        public int GetHashCode(DutyStep step) => (((step.State * 31) + Hash(step.Speeds)) * 31) + Hash(step.Torques);

        private static double Share(PortValue[] values, int position) => Math.Round(values[position].Value / Size(values), 12);

        private static int Hash(PortValue[] values)
        {
            int hash = 0;
            for (int i = 0; i < values.Length; i++)
            {
                hash = (hash * 31) + Share(values, i).GetHashCode();
            }

            return hash;
        }

        private static bool AreMultiples(PortValue[] a, PortValue[] b)
        {
            bool areAlike = a.Length == b.Length;
            for (int i = 0; areAlike && i < a.Length; i++)
            {
                areAlike = a[i].Part.Index == b[i].Part.Index && Share(a, i) == Share(b, i);
            }

            return areAlike;
        }
    }
}
