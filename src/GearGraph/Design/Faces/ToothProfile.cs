using System.Numerics;
using GearGraph.Abstractions;
using GearGraph.Gearing;
using GearGraph.Numerics;

namespace GearGraph.Design.Faces;

/// <summary>
/// The transverse outline of a gear, for pictures and exports alike: involute flanks, and the root that a rack cuts in an external
/// wheel or a shaper in a ring. A ring's gap has the shape of an external tooth, so one half-width by radius describes both.
/// </summary>
internal sealed class ToothProfile
{
    /// <summary>What a picture takes off each tooth's thickness, in modules, so that its coarse outlines never cross.</summary>
    public const double PictureThinning = 0.04;

    /// <summary>How far a straight piece of an outline for cutting may lie from the true curve, in modules.</summary>
    public const double FineTolerance = 0.0004;

    /// <summary>A tooth ends where it is this thin, in modules.</summary>
    private const double LeastLand = 0.04;

    private readonly double thinning;
    private readonly double tolerance;

    /// <summary>From the inside outwards: each radius, with the angle there from the middle of a tooth, or of a ring's gap.</summary>
    private readonly double[] radii;
    private readonly double[] halfWidths;

    /// <param name="fitted">The gear.</param>
    /// <param name="thinning">What is taken off a tooth's thickness along the reference circle, in the gear's unit of length.</param>
    /// <param name="tolerance">How far a straight piece may lie from the curve, in that unit.</param>
    private ToothProfile(FittedGear fitted, double thinning, double tolerance)
    {
        (Fitted, this.thinning, this.tolerance) = (fitted, thinning, tolerance);
        var side = Gear.IsInternal ? RingSide() : ExternalSide();
        (radii, halfWidths) = (new double[side.Count], new double[side.Count]);
        for (int i = 0; i < side.Count; i++)
        {
            (radii[i], halfWidths[i]) = (side[i].Magnitude, side[i].Phase);
        }
    }

    public FittedGear Fitted { get; }

    public CylindricalGear Gear => Fitted.Gear;

    public double TipRadius => Gear.IsInternal ? radii[0] : radii[^1];

    /// <summary>Whether the tips stop short of the gear's own: for a mate's sake, at a point, or at a ring's base circle.</summary>
    public bool IsShortened => Math.Abs(TipRadius - ((Gear with { Shortening = 0 }).TipDiameter / 2)) > Module / 1000;

    /// <summary>The angle from the middle of a tooth, or of a ring's gap, to the corner of a tip.</summary>
    public double CornerAngle => Gear.IsInternal ? halfWidths[0] : halfWidths[^1];

    /// <summary>Whether such teeth can exist: they stand on a hub, and are not cut through or out of shape.</summary>
    public bool IsSound => radii[0] > 0.3 * Module && radii[^1] > radii[0] + (0.3 * Module)
        && Array.TrueForAll(halfWidths, halfWidth => halfWidth > 0 && halfWidth < Pitch / 2);

    /// <summary>The angle from one tooth to the next.</summary>
    public double Pitch => Math.Tau / Gear.Teeth;

    private double Module => Gear.Form.Module;

    private double BaseRadius => Gear.BaseDiameter / 2;

    /// <summary>Coarse, though less so for the few teeth of a small wheel, which are seen large.</summary>
    public static ToothProfile ForPicture(FittedGear fitted)
    {
        double module = fitted.Gear.Form.Module;
        return new(fitted, PictureThinning * module, Math.Clamp(fitted.Gear.Teeth / 2000.0, 0.005, 0.016) * module);
    }

    /// <summary>Fine. Each flank also gives way by the tolerance, so that no straight piece stands proud of the true curve.</summary>
    /// <param name="fitted">The gear.</param>
    /// <param name="thinning">Its share of the backlash, along the reference circle.</param>
    public static ToothProfile ForCutting(FittedGear fitted, double thinning)
    {
        double tolerance = FineTolerance * fitted.Gear.Form.Module;
        return new(fitted, thinning + (2 * tolerance / Math.Cos(fitted.Gear.Form.TransverseAngleRadians)), tolerance);
    }

    /// <summary>The closed outline about the axis, anticlockwise, with the middle of a tooth, or of a ring's gap, at angle zero.</summary>
    public List<Complex> Outline()
    {
        int last = radii.Length - 1;
        var tooth = new List<Complex>();
        for (int i = 0; i < last; i++)
        {
            tooth.Add(Complex.FromPolarCoordinates(radii[i], -halfWidths[i]));
        }

        tooth.AddRange(Polyline.Arc(radii[last], -halfWidths[last], halfWidths[last], tolerance));
        for (int i = last; i > 0; i--)
        {
            tooth.Add(Complex.FromPolarCoordinates(radii[i], halfWidths[i]));
        }

        tooth.AddRange(Polyline.Arc(radii[0], halfWidths[0], Pitch - halfWidths[0], tolerance));
        return Polyline.Repeat(tooth, Gear.Teeth);
    }

    /// <summary>Whether a point, given about the axis as the outline is, lies in the metal.</summary>
    public bool Contains(Complex point)
    {
        double radius = point.Magnitude;
        int above = Bisection.First(0, radii.Length, i => radii[i] > radius);
        bool isWithin = above == 0;
        if (above > 0 && above < radii.Length)
        {
            double share = (radius - radii[above - 1]) / (radii[above] - radii[above - 1]);
            isWithin = Math.Abs(Math.IEEERemainder(point.Phase, Pitch)) < double.Lerp(halfWidths[above - 1], halfWidths[above], share);
        }

        return isWithin != Gear.IsInternal;
    }

    private double HalfWidthAt(double radius) => Gear.HalfAngleAt(radius) - (Gear.Side * thinning / Gear.ReferenceDiameter);

    private List<Complex> ExternalSide()
    {
        var rack = new RackCutter(Gear, thinning);
        double slope = Gear.Form.PressureAngleRadians;
        if (rack.Undercuts)
        {
            // An undercut crosses the involute before the corner has done its work.
            bool ClearsInvolute(Complex cut) => cut.Magnitude >= BaseRadius && cut.Phase >= HalfWidthAt(cut.Magnitude);
            slope = Bisection.Boundary(Math.PI / 2, slope, at => ClearsInvolute(rack.CutAt(at)), tolerance: 1e-10);
        }

        // The corner's point moves along the rack as the cotangent of its slope, so equal steps of that spread the points well.
        var side = Polyline.Sample(
            cotangent => Fitted.Relieve(rack.CutAt(Math.Atan2(1, cotangent)), thinning), 0, 1 / Math.Tan(slope), tolerance);
        double tip = Gear.TipDiameter / 2;
        if (side[^1].Magnitude >= tip)
        {
            return side.FindAll(point => point == side[0] || point.Magnitude <= tip);
        }

        side.AddRange(Flank(side[^1].Magnitude, BelowPoint(side[^1].Magnitude, tip)).Skip(1));
        return side;
    }

    private List<Complex> RingSide()
    {
        bool HasLand(double radius) => ((Pitch / 2) - HalfWidthAt(radius)) * radius >= LeastLand * Module / 2;
        double root = Gear.RootDiameter / 2;
        double tip = Math.Max(BaseRadius, Gear.TipDiameter / 2);
        tip = HasLand(tip) ? tip : Bisection.Boundary(tip, root, HasLand);
        if (ShaperCutter.For(Gear, HalfWidthAt(Gear.ReferenceDiameter / 2) * Gear.ReferenceDiameter) is not { } shaper)
        {
            return Flank(tip, BelowPoint(tip, root));
        }

        var fillet = Polyline.Sample(shaper.CutAt, Gear.Form.TransverseAngleRadians, Math.PI / 2, tolerance);
        return fillet[0].Magnitude > tip ? [.. Flank(tip, fillet[0].Magnitude).SkipLast(1), .. fillet] : fillet;
    }

    /// <summary>The outer radius, or less where a tooth or a gap would come to a point before it.</summary>
    private double BelowPoint(double inner, double outer)
    {
        bool HasLand(double radius) => HalfWidthAt(radius) * radius >= LeastLand * Module / 2;
        return HasLand(outer) ? outer : Bisection.Boundary(outer, inner, HasLand);
    }

    /// <summary>The involute between two radii, by its roll length, which puts more points where it bends most.</summary>
    private List<Complex> Flank(double inner, double outer)
    {
        double RollAt(double radius) => Math.Sqrt(Math.Max(0, (radius * radius) - (BaseRadius * BaseRadius)));
        Complex PointAt(double radius) => Fitted.Relieve(Complex.FromPolarCoordinates(radius, HalfWidthAt(radius)), thinning);
        return Polyline.Sample(roll => PointAt(double.Hypot(BaseRadius, roll)), RollAt(inner), RollAt(outer), tolerance);
    }
}
