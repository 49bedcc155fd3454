using GearGraph.Drawing.Face;
using GearGraph.Drawing.Graph;
using GearGraph.Drawing.Levers;
using GearGraph.Drawing.Stick;
using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;

namespace GearGraph.Reports.Page.Sections;

/// <summary>The page's pictures, each on a card. A view that does not apply leaves a line that says why.</summary>
internal sealed class PictureCards(PageContext page)
{
    /// <summary>A set of three planetaries has this many pairs of them.</summary>
    private const int MostGainPlots = 3;

    private readonly Mechanism mechanism = page.Mechanism;
    private readonly StateChoice choice = page.Choice;
    private readonly List<Html> missing = [];

    public Html All()
    {
        Html[] cards =
        [
            InEachState("Stick diagram", own => new StickView(own).Draw),
            InEachState("Lever diagram", own => new LeverView(own, choice.States).Draw),
            Face(),
            GainPlots(),
            InEachState("Graph", own => new GraphView(own).Draw),
        ];
        return Html.Of($"{Cards.Row(cards)}{missing}");
    }

    private static Html Inline(Figure figure) => figure.Applies ? Cards.Inline(figure.Scene) : HtmlFormat.Aside(figure.WhyNot);

    private Html InEachState(string heading, Func<Mechanism, Func<SolvedState?, Figure>> viewOf)
    {
        var views = choice.States.Select(solved => mechanism.For(solved.State)).Distinct().ToDictionary(own => own, viewOf);
        var pictures = choice.States.ToDictionary(solved => solved.State.Name, solved => views[mechanism.For(solved.State)](solved));
        return pictures.Values.Any(picture => picture.Applies)
            ? Cards.Figure(heading, choice.Each(solved => Inline(pictures[solved.State.Name])), choice.Suffix)
            : Missing(heading, [pictures.Values.First().WhyNot]);
    }

    private Html Missing(string heading, IEnumerable<string?> reasons)
    {
        missing.AddRange(reasons.Select(why => HtmlFormat.Aside($"{heading}: {why}")));
        return Html.Empty;
    }

    private Html Face()
    {
        const string Heading = "Face view";
        var view = new FaceView(mechanism);
        if (view.Faces.Count == 0)
        {
            return Missing(Heading, view.Refusals);
        }

        Html WhyStill(SolvedState solved) =>
            solved.Motion.Conflict is not null ? HtmlFormat.Aside("This state is locked, so nothing turns")
            : view.Faces.Any(face => face.Orbit(solved.Motion) is null) ? HtmlFormat.Aside("A stage whose speed is free stands still")
            : Html.Empty;
        var trace = view.Faces.Any(face => face.Stage.Set is not null)
            ? Html.Of($"""<label><input type="checkbox" id="trace" autocomplete="off">Trace a point on a planet</label>""")
            : Html.Empty;
        var motions = choice.States.Select(solved => solved.Motion).ToList();
        var content = Html.Of($"""
            <div class="controls scripted" hidden>
            <button type="button" id="play">Play</button>
            <label>Pace<input type="range" id="pace" min="-3" max="5" step="0.5" value="0"></label>
            {trace}
            </div>
            <div class="faces">{view.DrawMoving(motions).Select(Inline)}</div>
            {choice.Each(WhyStill)}
            {HtmlFormat.Aside("All wheels turn at their solved speeds, to one scale of time. A positive speed is anticlockwise")}
            {view.Refusals.Select(HtmlFormat.Aside)}
            """);
        return Cards.Figure(Heading, content, choice.Suffix);
    }

    private Html GainPlots()
    {
        if (mechanism.Graph.Sets is not [{ Willis.Count: > 0 } set])
        {
            return Html.Empty;
        }

        var plots = set.Willis.Take(MostGainPlots).Select(relation => Cards.Inline(new GainPlot(page, set, relation).ToChart()));
        string more = set.Willis.Count > MostGainPlots ? $". Only {MostGainPlots} of the {set.Willis.Count} pairs are plotted" : "";
        return Cards.Figure("Gain against basic ratio", Html.Of($"""
            <div class="plots">{plots}</div>
            {HtmlFormat.Aside($"Gain is output speed / input speed. The basic ratio is the gain with the carrier held{more}")}
            """));
    }
}
