using GearGraph.Abstractions;
using GearGraph.Modelling.Definitions;

namespace GearGraph.Modelling;

/// <summary>The elements of a model's meshes and joints. One whose type gives no law is left out, with a fault.</summary>
internal sealed class ElementSet
{
    private readonly IReadOnlyList<Part> parts;

    /// <param name="earlier">Lends those of its meshes that are of the very same statements and parts.</param>
    public ElementSet(List<MeshStatement> statements, IReadOnlyList<Part> parts, DiagnosticBag faults, ElementSet? earlier = null)
    {
        (Statements, this.parts) = (statements, parts);
        bool isAllLent = true;
        var others = new List<Described>();
        var lent = earlier is not null && ReferenceEquals(earlier.parts, parts) ? earlier.Meshes : [];
        foreach (var statement in statements)
        {
            if (Meshes.Count < lent.Count && ReferenceEquals(lent[Meshes.Count].Statement, statement))
            {
                Meshes.Add(lent[Meshes.Count]);
                continue;
            }

            switch (LawOf(statement, faults))
            {
                case MeshLaw law:
                    Meshes.Add(new Mesh(Meshes.Count, statement, parts, law));
                    isAllLent = false;
                    break;
                case { } law:
                    others.Add(new Described(statement, law));
                    break;
            }
        }

        Meshes = isAllLent && Meshes.Count == lent.Count ? lent : Meshes;
        Constraints.AddRange(Meshes);
        others.ForEach(Add);
        foreach (var part in parts)
        {
            if (part is Joint { Between: var (a, b) } joint)
            {
                Constraints.Add(new Constraint(Constraints.Count, joint, parts[a.Index], parts[b.Index]));
            }
        }
    }

    public List<MeshStatement> Statements { get; }

    public List<Mesh> Meshes { get; } = [];

    /// <summary>The meshes, then the other types' relations, then the joints'.</summary>
    public List<Constraint> Constraints { get; } = [];

    public List<TorqueElement> TorqueElements { get; } = [];

    /// <summary>Whether one lent the other all its meshes.</summary>
    public bool HasMeshesOf(ElementSet other) => Meshes == other.Meshes || Meshes.Count + other.Meshes.Count == 0;

    private static void RefuseUnread(MeshStatement statement, MeshDefinition definition, DiagnosticBag faults)
    {
        if (statement.Values.TrueForAll(value => definition.KeysRead.Contains(value.Key)))
        {
            return;
        }

        // Some keys serve only the type's checks, or its rating.
        statement.Type.Check(definition);
        TryRating(statement, definition);
        foreach (var value in statement.Values.Where(value => !definition.KeysRead.Contains(value.Key)))
        {
            faults.Add(ModelDiagnosticIds.UnusedKey, value.Location, NoEffect(value.Key, statement));
        }
    }

    private static void TryRating(MeshStatement statement, MeshDefinition definition)
    {
        try
        {
            var step = new MeshDutyStep { Hours = 1, FirstTorque = 1, SecondTorque = 1, FirstSpeed = 1, SecondSpeed = 1 };
            statement.Type.Rate(definition, [step]);
        }
        catch (MeshException)
        {
            // A mesh that cannot be rated still runs. A rating gives the reason.
        }
    }

    private static void RefuseEfficiencies(MeshStatement statement, MeshDefinition definition, DiagnosticBag faults)
    {
        void Refuse(string key, double? given)
        {
            if (given is not null && !definition.KeysRead.Contains(key))
            {
                faults.Add(ModelDiagnosticIds.UnusedKey, statement.Location, NoEffect(key, statement));
            }
        }

        Refuse("efficiency", statement.Efficiency);
        Refuse("backdrive_efficiency", statement.BackdriveEfficiency);
    }

    private static string NoEffect(string key, MeshStatement statement) =>
        $"'{key}' has no effect on this {statement.Type.Name} mesh; remove it";

    private ElementLaw? LawOf(MeshStatement statement, DiagnosticBag faults)
    {
        try
        {
            var definition = statement.Define(parts);
            var law = statement.Type.Describe(definition);
            RefuseUnread(statement, definition, faults);
            if (law is TorqueLaw)
            {
                RefuseEfficiencies(statement, definition, faults);
            }

            return law;
        }
        catch (MeshException fault)
        {
            faults.Add(ModelDiagnosticIds.InvalidMesh, statement.LocationOf(fault), fault.Message);
            return null;
        }
    }

    private void Add(Described described)
    {
        var statement = described.Statement;
        Part? Resolved(MeshPart? part) => part is null ? null : parts[part.Index];
        if (described.Law is TorqueLaw law)
        {
            List<Part> own = [.. statement.Parts.Select(part => parts[part.Index])];
            TorqueElements.Add(
                new(statement.Label, statement.Type.Name, statement.Location, own, Resolved(law.Reference), law) { Statement = statement });
        }
        else if (described.Law is ConstraintLaw constraint)
        {
            foreach (var relation in constraint.Relations)
            {
                var (own, terms) = (new Part[relation.Terms.Count], new Term[relation.Terms.Count]);
                for (int i = 0; i < own.Length; i++)
                {
                    (own[i], terms[i]) = (parts[relation.Terms[i].Part.Index], relation.Terms[i].Coefficient);
                }

                Constraints.Add(new Constraint(Constraints.Count, statement, own, terms, Resolved(constraint.Reference))
                {
                    Efficiencies = new Efficiencies(relation.Efficiency, relation.BackdriveEfficiency),
                });
            }
        }
    }

    private sealed record Described(MeshStatement Statement, ElementLaw Law);
}
