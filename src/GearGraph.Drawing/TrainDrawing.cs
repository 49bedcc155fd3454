using GearGraph.Drawing.Face;
using GearGraph.Drawing.Graph;
using GearGraph.Drawing.Levers;
using GearGraph.Drawing.Scenes;
using GearGraph.Drawing.Stick;
using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;
using GearGraph.Modelling.Definitions;

namespace GearGraph.Drawing;

/// <summary>Draws trains.</summary>
public static class TrainDrawing
{
    /// <summary>Draws one view of the train.</summary>
    /// <exception cref="ModelException">The view does not apply to the train, or the options name something that it lacks.</exception>
    /// <exception cref="ArgumentException">An option of the face view is given for another view.</exception>
    public static Picture Draw(this Train train, View view = View.Stick, DrawOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(train);
        options ??= new DrawOptions();
        if (view != View.Face && (options.Trace || options.Part is not null))
        {
            throw new ArgumentException($"Part and Trace have no effect on the {view} view; draw the Face view.", nameof(options));
        }

        var solved = StateToShow(train.Mechanism, options) is { } state ? train.Mechanism.SolveStates([state])[0] : null;
        var mechanism = solved is null ? train.Mechanism : train.Mechanism.For(solved.State);
        Diagnostic[] diagnostics = [.. solved?.Diagnostics ?? []];
        Picture Of(Figure figure) => new(view, new(SceneOf(figure, mechanism)), diagnostics);
        return view switch
        {
            View.Stick => Of(new StickView(mechanism) { HasDials = options.Turning }.Draw(solved)),
            View.Lever => Of(
                new LeverView(mechanism, train.Mechanism.SolveStates(mechanism.Model.States)) { HasDials = options.Turning }.Draw(solved)),
            View.Face => DrawFace(mechanism, solved?.Motion, options, diagnostics),
            View.Graph => new Picture(
                view,
                new(() => SceneOf(new GraphView(mechanism).Draw(solved), mechanism)),
                diagnostics,
                DotFormat.Write(new GraphDiagram(mechanism), solved?.Motion)),
            _ => throw new ArgumentOutOfRangeException(nameof(view)),
        };
    }

    private static SourceLocation FileOf(Mechanism mechanism) => new(mechanism.Model.Location.File);

    private static Scene SceneOf(Figure figure, Mechanism mechanism) =>
        figure.Applies ? figure.Scene : throw new ModelException(DrawingDiagnosticIds.ViewDoesNotApply, FileOf(mechanism), figure.WhyNot);

    /// <summary>The state named. A trace needs one, and takes the model's if it has no choice.</summary>
    private static State? StateToShow(Mechanism mechanism, DrawOptions options) => options switch
    {
        { State: { } name } => mechanism.StateNamed(name, FileOf(mechanism)),
        { Trace: false, Turning: false } => null,
        _ when mechanism.Model.States is [var only] => only,
        _ => throw new ModelException(DrawingDiagnosticIds.NoTrace, FileOf(mechanism), "how parts move depends on the state; name one"),
    };

    private static Picture DrawFace(Mechanism mechanism, Motion? motion, DrawOptions options, Diagnostic[] diagnostics)
    {
        var face = new FaceView(mechanism, options.Part is { } name ? PartsNamed(mechanism, Accents.Compose(name.Trim())) : null);
        var scene = SceneOf(face.Draw(motion, options.Trace, options.Turning), mechanism);
        if (options.Trace && (motion is null || !face.HasTrace(motion)))
        {
            throw new ModelException(
                DrawingDiagnosticIds.NoTrace,
                FileOf(mechanism),
                "no planet moves in a known way, so there is no path to trace; choose a state that drives, or leave out the trace");
        }

        var omissions = face.Refusals
            .Select(refusal => new Diagnostic(DrawingDiagnosticIds.StageNotDrawn, FileOf(mechanism), Severity.Warning, refusal));
        return new Picture(View.Face, new(scene), [.. omissions, .. diagnostics]);
    }

    /// <summary>A part, the members of a shaft, or the parts of a component.</summary>
    private static IReadOnlyList<Part> PartsNamed(Mechanism mechanism, string name)
    {
        var model = mechanism.Model;
        if (model.PartNames.Match(name) is { } match)
        {
            var found = model.Parts[model.PartNames[match]];
            return found is Shaft ? mechanism.Graph.BodyOf(found).Parts : [found];
        }

        return model.Parts.Where(each => each.Name.StartsWith(name + ".", StringComparison.Ordinal)).ToList() is [_, ..] members
            ? members
            : throw new ModelException(ModelDiagnosticIds.UnknownPart, FileOf(mechanism), model.PartNames.WhyUnknown(name, "part"));
    }
}
