using GearGraph.Drawing.Stick.Marks;
using GearGraph.Drawing.Stick.Placement;
using GearGraph.Drawing.Stick.Planes;
using GearGraph.Drawing.Stick.Routing;
using GearGraph.Drawing.Stick.Structure;
using GearGraph.Drawing.Stick.Symbols;
using GearGraph.Drawing.Stick.Wheels;
using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Kinematics;

namespace GearGraph.Drawing.Stick;

/// <summary>
/// Lays out a stick diagram as a row of columns with one symbol in each: a plane of wheels, a coupling or some ports. Shafts are
/// level lines, which pass under or over the symbols that they do not join.
/// <list type="number">
/// <item><see cref="SymbolFinder"/> lists what must be shown, and the ways to draw each item.</item>
/// <item><see cref="BeamSearch"/> chooses the order of the columns and the route of each shaft, with no lengths yet.</item>
/// <item><see cref="SketchBuilder"/> sets the heights and widths, with the wheels at one <see cref="WheelScale"/>.</item>
/// <item>Bevel pairs cut a train into sections, which are laid out apart; <see cref="SectionAssembly"/> joins them at right angles.</item>
/// </list>
/// Take a simple set whose sun is the input, whose carrier is the output, and whose ring has a brake. It has four items. The search
/// begins with the input, which opens the sun's shaft. The plane comes next, takes that shaft, and opens two more: carrier under ring.
/// The brake needs the outermost line, which is the ring, and so joins the plane's column. The carrier alone is left, and ends in
/// the output. Had the output come before the brake, the ring would have had to cross it, at the cost of a crossing.
/// </summary>
internal static class StickLayout
{
    /// <summary>On one axis with several shafts, where the search's work grows fastest. A ten-speed gearbox has 12.</summary>
    private const int MostNestedSymbols = 40;

    /// <summary>A picture that costs more than this for each symbol has long detours.</summary>
    private const double TidyCost = 5;

    /// <summary>Up to this many symbols are searched in full breadth, and more in less.</summary>
    private const int UsualSymbols = 16;

    private const int FirstBreadth = 40;
    private const int SecondBreadth = 160;

    /// <summary>The shafts behind bevel wheels are lengthened to these, in pixels, until the sections clear each other.</summary>
    private static readonly double[] Overhangs = [0, 100, 240];

    /// <exception cref="LimitException">No picture can be made; the message says why.</exception>
    public static Sketch Of(Mechanism mechanism)
    {
        if (mechanism.Model.Parts.Count > 8 * AxisTree.MostItems || mechanism.Model.Meshes.Count > 4 * AxisTree.MostItems)
        {
            throw AxisTree.TooLarge();
        }

        return Overhangs.Select(overhang => TryLayOut(mechanism, withMitres: true, overhang)).OfType<Sketch>().FirstOrDefault()
            ?? TryLayOut(mechanism, withMitres: false)
            ?? throw new LimitException("its planets mesh each other in a way that no half section can show; use the graph view");
    }

    /// <param name="withMitres">If not, the axes of a bevel pair are drawn parallel, unless one wheel is alone on its own.</param>
    /// <param name="innerBrakes">Whether a brake may bear on a fixed carrier, where that saves the last crossing.</param>
    /// <param name="fixedApart">Whether fixed parts are tied to the housing one by one, so that an output can leave between them.</param>
    private static Sketch? TryLayOut(
        Mechanism mechanism, bool withMitres, double overhang = 0, bool innerBrakes = false, bool fixedApart = false)
    {
        var tree = new AxisTree(mechanism, fixedApart);
        var found = new SymbolFinder(tree, Port.Of(mechanism), withMitres, innerBrakes);
        Refuse(tree);
        foreach (var plane in found.All.OfType<MitrePlane>())
        {
            plane.Overhang = overhang;
        }

        var sections = new List<SketchBuilder>();
        foreach (var section in found.All.GroupBy(symbol => AxisTree.AxesToHousing(symbol.Stacks[0].Axis).Last().Section))
        {
            var axes = tree.Axes.FindAll(axis => AxisTree.AxesToHousing(axis).Last().Section == section.Key);
            var search = new BeamSearch(axes, [.. section], tree.Axes.Count);
            if ((innerBrakes || fixedApart ? Uncrossed(search) : Search(search)) is not { } best)
            {
                return null;
            }

            if (best.Crossings > 0 && WithOtherTies(tree, axes, withMitres, overhang) is { } uncrossed)
            {
                return uncrossed;
            }

            sections.Add(new SketchBuilder(axes, best));
        }

        WheelScale.Apply(found.ScaledWheels, sections.ConvertAll(section => section.Spacing));
        var whole = SectionAssembly.Of(sections.ConvertAll(section => section.Draw()));
        whole?.Notes.AddRange(Notes(whole, found.ScaledWheels));
        return whole;
    }

    /// <summary>A picture with no crossing, if other ties to the housing give one.</summary>
    private static Sketch? WithOtherTies(AxisTree tree, List<Axis> axes, bool withMitres, double overhang)
    {
        bool hasFixedCarrier = axes.Exists(axis => axis.Carrier is { Body.IsFrame: true });
        var fixedParts = tree.Model.Parts.Where(part => tree.Graph.BodyOf(part).IsFrame);
        bool sharesTie = tree.ItemCount <= UsualSymbols && axes.Exists(axis => fixedParts.Count(part => tree.AxisOf(part) == axis) > 1);
        return (hasFixedCarrier ? TryLayOut(tree.Mechanism, withMitres, overhang, innerBrakes: true) : null)
            ?? (sharesTie ? TryLayOut(tree.Mechanism, withMitres, overhang, hasFixedCarrier, fixedApart: true) : null);
    }

    /// <summary>Searches once more, harder, if the first picture is tangled; and a last time for any picture with no crossing.</summary>
    private static PartialLayout? Search(BeamSearch search)
    {
        double share = Math.Min(1, Math.Pow((double)UsualSymbols / search.ItemCount, 3));
        var best = search.Best((int)Math.Ceiling(FirstBreadth * share));
        if (best is { Crossings: 0 } && best.Cost <= TidyCost * search.ItemCount)
        {
            return best;
        }

        best = new[] { best, search.Best((int)Math.Ceiling(SecondBreadth * share)) }.MinBy(layout => layout?.Cost ?? double.MaxValue);
        return best is { Crossings: > 0 } ? Uncrossed(search) ?? best : best;
    }

    /// <summary>Beginnings that hope for an output at an end crowd out the others, so at last it may only leave sideways.</summary>
    private static PartialLayout? Uncrossed(BeamSearch search)
    {
        if (search.ItemCount > UsualSymbols)
        {
            return null;
        }

        return search.Best(SecondBreadth, mayCross: false)
            ?? search.Without(symbol => symbol is PortSymbol { HasOutputAtEnd: true }).Best(SecondBreadth, mayCross: false);
    }

    private static IEnumerable<string> Notes(Sketch sketch, IEnumerable<Disc> wheels)
    {
        if (sketch.Marks.OfType<ElementMark>().GroupBy(box => box.Text).Any(alike => alike.Count() > 1))
        {
            yield return "Boxes of one name are one element.";
        }

        if (sketch.Marks.Exists(mark => mark is LinkMark { IsDotted: true }))
        {
            yield return "A dotted line joins wheels in mesh that are drawn apart.";
        }

        if (wheels.Where(wheel => wheel.IsEnlarged).Select(wheel => wheel.Part.Name).ToList() is [_, ..] names)
        {
            yield return $"Drawn larger than scale: {Prose.List(names, most: 4)}.";
        }
    }

    private static void Refuse(AxisTree tree)
    {
        if (tree.ItemCount == 0)
        {
            throw new LimitException("the model has no wheels, couplings or ports to draw; add some");
        }

        if (tree.Axes.Exists(axis => axis.Members.Count > 1 && UInt128.PopCount(axis.Items) > MostNestedSymbols))
        {
            throw new LimitException(
                $"one axis has more than {MostNestedSymbols} planes of wheels, couplings and ports, too many for one stick diagram; "
                + "draw its components one by one, or use the graph view");
        }
    }
}
