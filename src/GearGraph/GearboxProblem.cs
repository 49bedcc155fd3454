using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Models;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Yaml;
using GearGraph.Yaml.Definitions;

namespace GearGraph;

/// <summary>The ratios wanted of a planetary gearbox: a file with a <c>synthesis</c> section. It is immutable.</summary>
public sealed class GearboxProblem
{
    private readonly ProblemFile file;
    private readonly SetCatalogue catalogue;

    private GearboxProblem(ProblemFile file)
    {
        var sets = BuildableSets.For(file.Request, file.Heading, definition => Train.Of(definition).Mechanism);
        if (sets.Count == 0)
        {
            throw new ModelException(
                SynthesisDiagnosticIds.NoSets,
                file.Location,
                "no set that passes 'check' has such a 'basic_ratio', so few 'ring_teeth' and this form of tooth; ease one of them");
        }

        (this.file, catalogue) = (file, new SetCatalogue(sets));
    }

    /// <summary>The file's <c>name</c>; null if it has none.</summary>
    public string? Name => file.Name;

    /// <summary>How many gearboxes the file asks to have listed.</summary>
    public int Top => file.Request.Top;

    /// <summary>Reads a YAML file.</summary>
    /// <exception cref="ModelException">The file cannot be read, or has faults.</exception>
    public static GearboxProblem Load(string path) => Read(ModelText.FromFile(path));

    /// <summary>Reads YAML text.</summary>
    /// <exception cref="ModelException">The text has faults.</exception>
    public static GearboxProblem Parse(string yaml) => Read(ModelText.FromString(yaml));

    /// <summary>Reads a file, a stream or a string.</summary>
    /// <exception cref="ModelException">The text has faults.</exception>
    public static GearboxProblem Read(ModelText text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var (faults, reader) = (new DiagnosticBag(), new DefinitionReader(ModelFormat.Form, MeshTypes.Shipped().Registry));
        var definition = reader.ReadMain(YamlTree.Parse(text.Text, text.Name, faults) ?? throw faults.Exception(), faults);
        var components = new ComponentFiles(reader, text.MayRead);
        return Limits.Within(definition.Location, () => new GearboxProblem(new ProblemFile(definition, components, faults)));
    }

    /// <summary>Covers every layout that the problem allows, and gives the best as whole gearboxes.</summary>
    /// <param name="options">How to run it.</param>
    /// <param name="progress">Is told about ten times a second.</param>
    /// <param name="cancellationToken">Stops the search. It then returns the best so far, not proven, and does not throw.</param>
    public SynthesisResult Synthesize(
        SynthesisOptions? options = null, IProgress<SynthesisProgress>? progress = null, CancellationToken cancellationToken = default) =>
        new SynthesisRun(file, catalogue, options, progress, cancellationToken).Whole();

    /// <summary>Covers one share of the layouts, for <see cref="Merge"/> to join with the others.</summary>
    /// <param name="part">Which share, from 1.</param>
    /// <param name="parts">How many there are.</param>
    /// <param name="earlier">The text of this share from a run that was stopped, to go on from.</param>
    /// <param name="options">How to run it. All shares and their merge need the same <see cref="SynthesisOptions.Top"/>.</param>
    /// <param name="progress">Is told about ten times a second.</param>
    /// <param name="cancellationToken">Stops the search. It then returns the share as far as it is done, and does not throw.</param>
    /// <exception cref="ModelException"><paramref name="earlier"/> is not this share of this problem.</exception>
    public SynthesisShare SynthesizeShare(
        int part,
        int parts,
        ModelText? earlier = null,
        SynthesisOptions? options = null,
        IProgress<SynthesisProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(part, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(part, parts);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(parts, SynthesisShare.MaxParts);
        return new SynthesisRun(file, catalogue, options, progress, cancellationToken).Share(part, parts, earlier);
    }

    /// <summary>Joins shares into the result of one run. If some are missing or unfinished, it is not proven, and names them.</summary>
    /// <param name="shares">The <see cref="SynthesisShare.Text"/> of each, in any order.</param>
    /// <param name="options">As for the shares.</param>
    /// <param name="progress">Is told of the search for a nearest miss, if nothing fits.</param>
    /// <param name="cancellationToken">Stops that search.</param>
    /// <exception cref="ModelException">A text is no share of this problem, or repeats another.</exception>
    public SynthesisResult Merge(
        IEnumerable<ModelText> shares,
        SynthesisOptions? options = null,
        IProgress<SynthesisProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        var texts = Arguments.ListOf(shares);
        ArgumentOutOfRangeException.ThrowIfZero(texts.Count, nameof(shares));
        return new SynthesisRun(file, catalogue, options, progress, cancellationToken).Merge(texts);
    }
}
