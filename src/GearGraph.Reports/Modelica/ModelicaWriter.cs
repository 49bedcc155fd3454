using GearGraph.Mechanics.Dynamics.Equations;
using GearGraph.Mechanics.Dynamics.Listing;
using GearGraph.Mechanics.Dynamics.Specification;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Vehicles;
using GearGraph.Modelling;
using GearGraph.Topology;
using static GearGraph.Reports.Modelica.ModelicaText;

namespace GearGraph.Reports.Modelica;

/// <summary>
/// Writes a train's equations as one Modelica model. Each element declares its torque and says along which motion it acts; each
/// body's balance then sums those. The relations are solved beforehand, so that no tool has to reduce their index.
/// </summary>
internal sealed class ModelicaWriter
{
    private const int Samples = 1000;

    /// <summary>A slider's slips count in mm, since a metre is to it as many radians are to a shaft.</summary>
    private const string SliderCreep = "creep/1000";

    private readonly BodyEquations train;
    private readonly Dictionary<string, string> words;
    private readonly List<string> declarations = [];
    private readonly List<string> equations = [];
    private readonly List<(string Name, double[] Form)> forces = [];
    private int tables;

    public ModelicaWriter(BodyEquations train)
    {
        this.train = train;
        words = Words(train.Model.Parts.Select(part => part.Name).Concat(train.Model.Couplings.Select(coupling => coupling.Name)));
        Section("Flanges", AddFlanges);
        Section("Inertias", AddInertias);
        Section("Torques and capacities. A modifier replaces any of them.", AddSchedules);
        Section("Speeds, in rpm; a slider's in mm/s", AddSpeeds);
        Section("Each body's position, speed and acceleration against what guides it, as the relations tie them", AddBodies);
        Section("Meshes, and all else that is rigid. Each side gets the load times its coefficient.", AddRelations);
        Section("Couplings: what the first part applies to the second", AddCouplings);
        Section("Torque laws and the road", AddLaws);
        foreach (var body in Graph.Bodies)
        {
            equations.Add($"0 = {Sum(forces.Select(force => (force.Form[body.Index], force.Name)))} {Quoted($"Balance of {body.Name}")};");
        }
    }

    private TrainGraph Graph => train.Graph;

    public string Write(string name)
    {
        string Lines(IEnumerable<string> lines, string indent) =>
            string.Concat(lines.Select(line => line == "" ? "\n" : $"{indent}{line}\n"));
        var start = train.Independent.SelectMany(body => new[]
        {
            $"q_{words[body.Name]} = 0;",
            $"w_{words[body.Name]} = {Number(train.StartOf(body))};",
        });
        double duration = train.Simulation.Duration;
        string experiment = $"StopTime = {Number(duration)}, Interval = {Number(duration / Samples)}, Tolerance = 1e-8";
        return $"""
            model {name} {Quoted(train.Model.Name ?? "Gear train")}
            {Resources.Text(typeof(ModelicaWriter), "parts.mo")}
              parameter Boolean fixStart = true "Set to false where a larger model gives the starting speeds";
              parameter Real creep = 1e-3 "The slip, in rad/s or mm/s, at which a stuck coupling carries all that it can";
              parameter Real freewheelDamping = 1e7 "A holding freewheel's torque over its slip, in N.m.s/rad";
              parameter Real staticFactor = {Number(train.Simulation.StaticFactor)} "A stuck coupling holds this many times its capacity";
            {Lines(declarations, "  ")}initial equation
              if fixStart then
            {Lines(start, "    ")}  end if;
            equation
            {Lines(equations, "  ")}  annotation(experiment({experiment}));
            end {name};

            """;
    }

    private static string Per(double unit) => Number(1 / unit);

    private void Section(string heading, Action add)
    {
        int before = declarations.Count;
        add();
        declarations.InsertRange(before, declarations.Count > before ? ["", $"// {heading}"] : []);
    }

    private string Over(double[] form, string prefix) =>
        Sum(Graph.Bodies.Select(body => (form[body.Index], $"{prefix}_{words[body.Name]}")));

    private string Position(double[] form) => Over(form, "q");

    private string Speed(double[] form) => Over(form, "w");

    /// <summary>Declares a torque that acts along a motion.</summary>
    private void Force(string name, string value, double[] form, string description)
    {
        declarations.Add($"Real {name} = {value} {Quoted(description)};");
        forces.Add((name, form));
    }

    private void AddFlanges()
    {
        var ports = train.Model.States.SelectMany(state => state.Inputs.Concat(state.Outputs))
            .Concat(train.Simulation.Torques.Select(torque => torque.Part));
        foreach (var port in ports.DistinctBy(port => port.Index))
        {
            var (flange, slides, form) = ($"flange_{words[port.Name]}", Graph.Slides(train.Model[port]), train.FormOf(Graph.BodyOf(port)));
            declarations.Add($"{(slides ? "SlidingFlange" : "Flange")} {flange} {Quoted(port.Name)};");
            equations.Add($"{flange}.{(slides ? "s" : "phi")} = {Position(form)};");
            forces.Add(($"{flange}.{(slides ? "f" : "tau")}", form));
        }
    }

    private void AddInertias()
    {
        var given =
            train.Inertias.GroupBy(term => term.Body).Select(terms => (terms.Key, terms.Sum(term => term.Value), "with all its parts"));
        var standIns = train.Massless.Select(body => (body, train.StandInInertia, "a stand-in for none"));
        foreach (var (body, inertia, note) in given.Concat(standIns))
        {
            var (name, form) = ($"J_{words[body.Name]}", train.FormOf(body));
            declarations.Add(
                $"parameter Real {name} = {Number(inertia)} {Quoted($"{body.Name}, in {(body.IsSlider ? "kg" : "kg.m2")}: {note}")};");
            forces.Add(($"{name}*({Over(form, "a")})", [.. form.Select(factor => -factor)]));
        }
    }

    private void AddSchedules()
    {
        foreach (var (part, schedule) in train.Simulation.Torques)
        {
            var form = train.FormOf(Graph.BodyOf(part));
            string value = Scheduled(schedule, form, Graph.BodyOf(part).IsSlider, isEven: false);
            Force($"torque_{words[part.Name]}", value, form, $"What the outside applies to {part.Name}, beside its flange");
        }

        foreach (var coupling in train.Yielding.Where(coupling => coupling.Kind != CouplingKind.Freewheel))
        {
            string value =
                Scheduled(train.CapacityOf(coupling) ?? Schedule.Constant(0), train.SlipOf(coupling), Graph.Slides(coupling), isEven: true);
            declarations.Add(
                $"Real capacity_{words[coupling.Name]} = {value} {Quoted($"At which {coupling.Noun} {coupling.Name} slips")};");
        }
    }

    /// <summary>A schedule's value. One against a speed reads its own motion, unless it names another part.</summary>
    private string Scheduled(Schedule schedule, double[] own, bool slides, bool isEven)
    {
        var (xs, ys) = (schedule.Points.Xs, schedule.Points.Ys);
        if (xs.Count == 1)
        {
            return Number(ys[0]);
        }

        if (!schedule.IsAgainstSpeed)
        {
            declarations.Add($"TimeTable table{++tables}(times = {Array(xs)}, values = {Array(ys)});");
            return $"table{tables}.y";
        }

        var other = schedule.SpeedOf is { } part ? Graph.BodyOf(part) : null;
        string speed = $"{Per(Freedoms.SpeedUnit(other?.IsSlider ?? slides))}*({Speed(other is null ? own : train.FormOf(other))})";
        return $"table({Array(xs)}, {Array(ys)}, {(isEven ? $"abs({speed})" : speed)})";
    }

    private void AddSpeeds()
    {
        foreach (var part in train.Model.Parts.Where(part => part.Index != Model.FrameIndex))
        {
            string speed = $"{Per(Freedoms.SpeedUnit(Graph.Slides(part)))}*({Speed(train.FormOf(Graph.BodyOf(part)))})";
            declarations.Add($"output Real n_{words[part.Name]} = {speed} {Quoted(part.Name)};");
        }
    }

    private void AddBodies()
    {
        foreach (var body in Graph.Bodies)
        {
            string word = words[body.Name];
            string description = Quoted($"{body.Name} against {body.Guide}, in {(body.IsSlider ? "m" : "rad")}");
            if (train.Independent.Contains(body))
            {
                declarations.AddRange(
                    $"Real q_{word} {description};", $"Real w_{word} = der(q_{word});", $"Real a_{word} = der(w_{word});");
                continue;
            }

            // The factors are parameters: given as numbers, OpenModelica can take two such sums for one, and then runs on wrongly.
            var form = train.Resolve(body);
            var leaders = train.Independent.Where(free => form[free.Index] != 0).ToList();
            string Factor(Body free) => $"k{body.Index + 1}_{words[free.Name]}";
            string Following(string prefix) => Sum(leaders.Select(free => (1.0, $"{Factor(free)}*{prefix}_{words[free.Name]}")));
            declarations.AddRange(leaders.Select(free => $"parameter Real {Factor(free)} = {Number(form[free.Index])};"));
            declarations.AddRange(
                $"Real q_{word} = {Following("q")} {description};",
                $"Real w_{word} = {Following("w")};",
                $"Real a_{word} = {Following("a")};");
        }
    }

    private void AddRelations()
    {
        foreach (var (index, relation) in train.Relations.Index())
        {
            string load = $"load{index + 1}";
            var sides = relation.Sides.Zip(relation.Coefficients, (form, factor) => (Form: form, Factor: factor)).ToList();
            string law = Sum(sides.Select(side => (side.Factor, $"({Position(side.Form)})")));
            declarations.Add($"Real {load} {Quoted($"{relation.Name}: {law} = 0")};");
            forces.Add((load, [.. Graph.Bodies.Select(body => sides.Sum(side => side.Factor * side.Form[body.Index]))]));
            if (relation.Lossy is not { } lossy)
            {
                continue;
            }

            string Torque(int side) => $"({Number(sides[side].Factor)})*{load}";
            var (forwards, backwards) = (Number(lossy.Efficiency), Number(lossy.BackdriveEfficiency));
            string efficiency = forwards == backwards
                ? forwards
                : $"if noEvent({Torque(0)}*({Speed(sides[0].Form)}) > 0) then {backwards} else {forwards}";

            // The friction of all sides sets in together, as the fastest passes the creep.
            double leastFactor = sides.Where(side => side.Factor != 0).Select(side => Math.Abs(side.Factor)).DefaultIfEmpty(1).Min();
            foreach (var (side, (form, factor)) in sides.Index())
            {
                string creep = factor == 0 ? "creep" : $"{Number(leastFactor / Math.Abs(factor))}*creep";
                Force(
                    $"loss{index + 1}_{side + 1}",
                    $"-meshLoss({Torque(side)}, {Speed(form)}, {efficiency}, {creep})",
                    form,
                    $"Friction of {relation.Name}");
            }
        }
    }

    private void AddCouplings()
    {
        foreach (var coupling in train.Yielding)
        {
            var (word, form) = (words[coupling.Name], train.SlipOf(coupling));
            var (creep, damping) = Graph.Slides(coupling) ? (SliderCreep, "1000*freewheelDamping") : ("creep", "freewheelDamping");
            string torque = coupling.Kind == CouplingKind.Freewheel
                ? $"if {Speed(form)} < 0 then -{damping}*({Speed(form)}) else 0"
                : Friction($"friction_{word}", form, $"capacity_{word}", "staticFactor", creep);
            Force($"torque_{word}", torque, form, $"{coupling.Noun} {coupling.Name}");
        }
    }

    private string Friction(string name, double[] form, string capacity, string staticFactor, string creep = "creep")
    {
        declarations.Add($"Friction {name}(creep = {creep}, staticFactor = {staticFactor}, slip = {Speed(form)}, capacity = {capacity});");
        return $"{name}.torque";
    }

    private void AddLaws()
    {
        foreach (var (index, law) in train.Laws.Index())
        {
            var forms = law.Placed.Sides.Select(side => train.FormOf(SpeedForms.Of<Exact>(side))).ToList();
            var (first, second) = (Speed(forms[0]), Speed(forms[^1]));
            foreach (var (side, table) in law.Tables.Index())
            {
                string name = $"law{index + 1}_{side + 1}";
                declarations.Add($"parameter Real {name}_xs[:] = {Array(table.Xs)};");
                declarations.Add($"parameter Real {name}_ys[:] = {Array(table.Ys)};");
                string value = law.Power is { } power
                    ? $"(({first})^2 + ({second})^2)^{Number(power / 2)}*table({name}_xs, {name}_ys, atan2({second}, {first}))"
                    : $"table({name}_xs, {name}_ys, {first})";
                Force(name, value, forms[side], $"{law.Placed.Element.TypeName} {law.Placed.Element.Label}");
            }
        }

        if (train.Model.Vehicle is { Mass: not null } vehicle)
        {
            var (form, radius) = (train.FormOf(Graph.BodyOf(vehicle.Wheel)), vehicle.RadiusInMetres);
            string air = Number(vehicle.AirForce(radius * Vehicle.MetrePerSecond) * radius);
            Force("rolling", Friction("tyres", form, Number(vehicle.RollingForce * radius), "1"), form, "The tyres' rolling resistance");
            Force("air", $"-{air}*({Speed(form)})*abs({Speed(form)})", form, "The air's resistance");
        }
    }
}
