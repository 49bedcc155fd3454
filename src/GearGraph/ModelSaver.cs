using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Modelling.Definitions;
using GearGraph.Synthesis.Teeth.Specification;
using GearGraph.Yaml;

namespace GearGraph;

/// <summary>Puts a train's teeth into the text that it was read from. The new text is read back before it is offered.</summary>
internal sealed class ModelSaver(Train train, string path)
{
    private readonly ModelEditor editor = new(train.Text?.Text ?? throw Unsavable(path, "the train has no text"));

    /// <exception cref="ModelException">The new text would not give these teeth.</exception>
    public SavedModel Save()
    {
        var wanted = train.Mechanism.Model;
        editor.MovePaths(Folder(train.Text?.Name ?? path), Folder(path));
        foreach (var (old, wheel) in ReadBack().Model.Wheels.Zip(wanted.Wheels))
        {
            if (wheel is { Rule: null, Teeth: { } teeth } && (old.Teeth != teeth || old.Rule is not null))
            {
                editor.SetTeeth(wheel.Name, teeth);
            }
        }

        var diagnostics = RenewExpectations();
        var saved = ReadBack();
        static (string, int?) Counted(Wheel wheel) => (wheel.Name, wheel.Teeth);
        if (!saved.Model.Wheels.Select(Counted).SequenceEqual(wanted.Wheels.Select(Counted)))
        {
            throw Unsavable(path, "it would not have these teeth");
        }

        diagnostics.AddRange(UnsavedOverrides(wanted));
        diagnostics.AddRange(saved.Model.States.SelectMany(state => MotionMessages.Errors(saved.MotionOf(state))));
        return new SavedModel(editor.Text, diagnostics);
    }

    private static string Folder(string file) => Path.GetDirectoryName(Path.GetFullPath(file)) ?? "";

    private static ModelException Unsavable(string path, string why) => new(
        SearchDiagnosticIds.Unsavable,
        new SourceLocation(path),
        $"this file was not written, as it would not read back ({why}); copy the teeth into the model by hand");

    private IEnumerable<Diagnostic> UnsavedOverrides(Model model) =>
        from given in (model.Expansion.Written ?? model.Expansion).Definition.Overrides
        where given.Kind == OverrideKind.Set && model.Expansion.Find(given.Name, model.Expansion.Main) is null
            && !given.Name.EndsWith(".teeth", StringComparison.Ordinal)
        select new Diagnostic(
            SearchDiagnosticIds.OverrideNotSaved,
            new SourceLocation(path),
            Severity.Warning,
            $"only teeth are saved, so this file lacks {given.Name} = {given.Value}; write that into it by hand");

    /// <summary>An <c>expect</c> that is missed becomes the new ratio, or nothing if the states that share it differ.</summary>
    private List<Diagnostic> RenewExpectations()
    {
        var mechanism = ReadBack();
        var warnings = new List<Diagnostic>();
        var motions = mechanism.Model.States.Where(state => state.Expect is not null).Select(mechanism.MotionOf);
        string? Owner(Motion motion) => editor.HasOwnExpect(motion.State.Name) ? motion.State.Name : null;
        static bool IsMet(Motion motion) => motion.Ratio is { } ratio && motion.State.Expect?.IsMetBy(ratio) == true;
        foreach (var sharing in motions.GroupBy(Owner).ToList())
        {
            if (sharing.FirstOrDefault(motion => !IsMet(motion)) is not { State.Expect: { } old } missed)
            {
                continue;
            }

            bool isShared = missed.Ratio is { IsRational: true } && sharing.All(motion => motion.Ratio == missed.Ratio);
            string? renewed = isShared ? missed.Ratio.ToString() : null;
            editor.SetExpect(sharing.Key, renewed);
            string message = $"{MotionMessages.Subject(missed.State)} no longer has the expected ratio {old.Text}, "
                + $"so its 'expect' is now {renewed ?? "empty"}; check that this is what you want";
            warnings.Add(new Diagnostic(SearchDiagnosticIds.ExpectRenewed, new SourceLocation(path), Severity.Warning, message));
        }

        return warnings;
    }

    private Mechanism ReadBack()
    {
        try
        {
            var text = ModelText.FromString(editor.Text, path);
            return Train.Read(train.Text?.MayRead is { } mayRead ? text.ConfinedTo(mayRead) : text, train.Types).Mechanism;
        }
        catch (ModelException fault)
        {
            throw Unsavable(path, fault.Diagnostics[0].Message.Split(';')[0]);
        }
    }
}
