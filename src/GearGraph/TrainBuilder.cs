using GearGraph.Yaml;

namespace GearGraph;

/// <summary>
/// Writes a model in code. Each method adds to one section of the model format, in any order, and returns this builder.
/// Nothing is judged until <see cref="Build"/>, which reports all faults together.
/// </summary>
/// <remarks>
/// Further keys are pairs with the names and units of the model format, as in <c>("module", 2)</c>. A value is a number,
/// a <see cref="Length"/>, an <see cref="Angle"/>, a flag, text such as <c>"24 DP"</c>, a list, more pairs, or a dictionary.
/// </remarks>
public sealed class TrainBuilder
{
    private readonly List<Entry> settings = [];

    /// <summary>Each holds entries or items, never both.</summary>
    private readonly OrderedDictionary<string, (List<Entry> Entries, List<Node> Items)> sections = [];

    /// <summary>Sets a key of the model itself, such as <c>name</c>, <c>module</c>, <c>efficiency</c> or <c>expect</c>.</summary>
    public TrainBuilder Set(string key, object value)
    {
        settings.Add(ObjectNodes.EntryOf((key, value)));
        return this;
    }

    /// <summary>Adds a named number, which any other may read: a number, or text such as <c>"8 mm"</c> or <c>"2 * r"</c>.</summary>
    public TrainBuilder Parameter(string name, object value) => Named("parameters", name, value);

    /// <summary>Adds a wheel with external teeth, or a worm with that many starts.</summary>
    public TrainBuilder Wheel(string name, int teeth, params (string Key, object Value)[] keys) =>
        Named("wheels", name, ("teeth", teeth), keys);

    /// <summary>Adds a wheel whose teeth are an expression over other wheels', as in <c>"(ring - sun) / 2"</c>.</summary>
    public TrainBuilder Wheel(string name, string teeth, params (string Key, object Value)[] keys) =>
        Named("wheels", name, ("teeth", teeth), keys);

    /// <summary>Adds a wheel with internal teeth.</summary>
    public TrainBuilder Ring(string name, int teeth, params (string Key, object Value)[] keys) =>
        Wheel(name, teeth, [("internal", true), .. keys]);

    /// <summary>Adds a pulley or roller, which has a diameter in mm and no teeth.</summary>
    public TrainBuilder Pulley(string name, double diameter, params (string Key, object Value)[] keys) =>
        Named("wheels", name, Pairs(("diameter", diameter), keys));

    /// <summary>Adds a carrier, and names the parts that turn on its axles.</summary>
    public TrainBuilder Carrier(string name, IEnumerable<string> holds, params (string Key, object Value)[] keys) =>
        Named("carriers", name, ("holds", holds), keys);

    /// <summary>Adds a part that moves along a line.</summary>
    public TrainBuilder Slider(string name) => Listed("sliders", [name]);

    /// <summary>Joins parts into one rigid body. The shaft <c>frame</c> is at rest.</summary>
    public TrainBuilder Shaft(string name, params string[] parts) => Named("shafts", name, parts);

    /// <summary>Puts two separate bodies on one axis.</summary>
    public TrainBuilder Coaxial(string a, string b) => Listed("coaxial", [new[] { a, b }]);

    /// <summary>Adds a port between two parts on one axis. Its speed is ωb − ωa, and its torque acts on <paramref name="b"/>.</summary>
    public TrainBuilder Joint(string name, string a, string b) => Named("joints", name, new[] { a, b });

    /// <summary>Adds an element among any number of parts, such as a <c>linear</c> one.</summary>
    public TrainBuilder Element(string type, IEnumerable<string> parts, params (string Key, object Value)[] keys) =>
        Listed("meshes", [Pairs(("between", parts), [("type", type), .. keys])]);

    /// <summary>Adds a spur or helical mesh.</summary>
    public TrainBuilder Mesh(string a, string b, params (string Key, object Value)[] keys) =>
        Listed("meshes", [keys is [] ? new[] { a, b } : Pairs(("between", new[] { a, b }), keys)]);

    /// <summary>Adds a mesh of another type, such as <c>worm</c>.</summary>
    public TrainBuilder Mesh(string a, string b, string type, params (string Key, object Value)[] keys) =>
        Mesh(a, b, [("type", type), .. keys]);

    /// <summary>Brings in a built-in set or a model file, whose parts become <c>name.part</c>. The keys override its parts.</summary>
    public TrainBuilder Component(string name, string use, params (string Key, object Value)[] keys) =>
        Named("components", name, Pairs(("use", use), keys));

    /// <summary>Adds a clutch, which joins two parts while it is engaged.</summary>
    public TrainBuilder Clutch(string name, string a, string b) => Named("clutches", name, new[] { a, b });

    /// <summary>Adds a sleeve. Each position is a dog clutch between two parts, and a state engages at most one, by its name.</summary>
    public TrainBuilder Synchroniser(string name, params (string Position, string A, string B)[] positions) =>
        Named("synchronisers", name, positions.Select(each => (each.Position, (object)new[] { each.A, each.B })).ToArray());

    /// <summary>Adds a brake, which holds a part while it is engaged.</summary>
    public TrainBuilder Brake(string name, string part) => Named("brakes", name, part);

    /// <summary>Adds a freewheel: <paramref name="b"/> may run ahead of <paramref name="a"/>, but never fall behind.</summary>
    public TrainBuilder Freewheel(string name, string a, string b) => Named("freewheels", name, new[] { a, b });

    /// <summary>Names parts that drive the train.</summary>
    public TrainBuilder Input(params string[] parts) => Listed("input", parts);

    /// <summary>Names parts that the train drives.</summary>
    public TrainBuilder Output(params string[] parts) => Listed("output", parts);

    /// <summary>Holds parts to the frame.</summary>
    public TrainBuilder Hold(params string[] parts) => Listed("hold", parts);

    /// <summary>Gives a part's speed, in rpm, or mm/s for a slider.</summary>
    public TrainBuilder Speed(string part, double speed) => Named("speeds", part, speed);

    /// <summary>Gives what the outside applies to a port, in N·m, or N for a slider.</summary>
    public TrainBuilder Torque(string part, double torque) => Named("torques", part, torque);

    /// <summary>Gives the power that enters at a port, in W, in place of its torque.</summary>
    public TrainBuilder Power(string part, double power) => Named("powers", part, power);

    /// <summary>Adds a state, with the clutches and brakes that it engages. Its keys replace the model's.</summary>
    public TrainBuilder State(string name, IEnumerable<string> engage, params (string Key, object Value)[] keys) =>
        Named("states", name, ("engage", engage), keys);

    /// <summary>Adds a constant loss against a part's speed or an open coupling's slip, in N·m, or N for a slider.</summary>
    public TrainBuilder Drag(string name, double torque) => Named("drag", name, torque);

    /// <summary>The same with a torque for each speed in rpm, joined by straight lines.</summary>
    public TrainBuilder Drag(string name, params (double Speed, double Torque)[] curve) =>
        Named("drag", name, curve.Select(point => new[] { point.Speed, point.Torque }).ToArray());

    /// <summary>Makes ports electric machines on one battery. The keys are <c>efficiency</c> and <c>battery</c>.</summary>
    public TrainBuilder Electric(IEnumerable<string> machines, params (string Key, object Value)[] keys) =>
        Set("electric", Pairs(("machines", machines), keys));

    /// <summary>Puts the train in a vehicle. The keys are <c>radius</c> or <c>tyre</c>, <c>mass</c>, <c>engine</c> and so on.</summary>
    /// <param name="wheel">The part that turns with the tyres.</param>
    /// <param name="keys">The further keys of <c>vehicle</c>.</param>
    public TrainBuilder Vehicle(string wheel, params (string Key, object Value)[] keys) => Set("vehicle", Pairs(("wheel", wheel), keys));

    /// <summary>Gives a part's inertia about its own axis in kg·m², or a slider's mass in kg.</summary>
    public TrainBuilder Inertia(string part, double inertia) => Named("inertias", part, inertia);

    /// <summary>Gives one planet's mass in kg, for its orbit. The one further key is <c>radius</c>.</summary>
    public TrainBuilder Mass(string planet, double mass, params (string Key, object Value)[] keys) =>
        Named("masses", planet, ("mass", mass), keys);

    /// <summary>Says what to simulate, for some seconds. The keys are <c>start</c>, <c>torques</c>, <c>capacities</c> and so on.</summary>
    public TrainBuilder Simulation(double duration, params (string Key, object Value)[] keys) =>
        Set("simulation", Pairs(("duration", duration), keys));

    /// <summary>Sets keys of the <c>rating</c> section, such as <c>hours</c>, <c>accuracy</c> or <c>minimum</c>.</summary>
    public TrainBuilder Rating(params (string Key, object Value)[] keys) =>
        Add("rating", [.. keys.Select(key => ObjectNodes.EntryOf(key))], []);

    /// <summary>The model as a file would hold it, for the <c>geargraph</c> tool to check, explain or draw.</summary>
    public string ToYaml() => YamlWriter.Write(Tree(), new DiagnosticBag()).Text;

    /// <summary>Analyses the model.</summary>
    /// <param name="types">The mesh types that it may use; <see cref="MeshTypes.Shipped"/> unless given.</param>
    /// <exception cref="ModelException">The model has faults. Their lines are those of <see cref="ToYaml"/>.</exception>
    public Train Build(MeshTypes? types = null)
    {
        var faults = new DiagnosticBag();
        var (text, tree) = YamlWriter.Write(Tree(), faults);
        return Train.Of(tree, ModelText.FromString(text), types, faults);
    }

    private static (string, object)[] Pairs((string, object) first, (string, object)[] keys) => [first, .. keys];

    /// <summary>In the short form if the first key is the only one.</summary>
    private TrainBuilder Named(string section, string name, (string Key, object Value) first, (string, object)[] keys) =>
        Named(section, name, keys is [] ? first.Value : Pairs(first, keys));

    private TrainBuilder Named(string section, string name, object value) => Add(section, [ObjectNodes.EntryOf((name, value))], []);

    private TrainBuilder Listed(string section, IEnumerable<object> items) => Add(section, [], [.. items.Select(ObjectNodes.Of)]);

    private TrainBuilder Add(string section, Entry[] entries, Node[] items)
    {
        sections.TryAdd(section, ([], []));
        sections[section].Entries.AddRange(entries);
        sections[section].Items.AddRange(items);
        return this;
    }

    private Mapping Tree()
    {
        var blocks = sections.Select(section => new Entry(
            YamlWriter.Plain(section.Key),
            section.Value is ([], var items)
                ? new Sequence(ObjectNodes.Unplaced, items)
                : new Mapping(ObjectNodes.Unplaced, section.Value.Entries)));
        return new Mapping(ObjectNodes.Unplaced, [.. settings, .. blocks]);
    }
}
