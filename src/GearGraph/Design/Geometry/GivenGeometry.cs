using GearGraph.Abstractions;
using GearGraph.Gearing;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Design.Geometry;

/// <summary>
/// Refuses the proportions and bores that no wheel can have. What a model leaves standard is not judged here, but by the
/// rules of a check.
/// </summary>
internal sealed class GivenGeometry(TrainGeometry geometry, DiagnosticBag faults)
{
    /// <summary>The train with its automatic shifts found.</summary>
    /// <exception cref="ModelException">What it gives of its teeth or its housing cannot be.</exception>
    public static Mechanism Settle(Mechanism mechanism)
    {
        if (!mechanism.Model.Parts.Any(GivesGeometry) && mechanism.Model.Meshes.All(mesh => SpurMesh.CentreDistanceOf(mesh) is null))
        {
            return mechanism;
        }

        var (settled, faults) = (AutoShifts.Resolve(mechanism), new DiagnosticBag());
        var geometry = new TrainGeometry(settled);
        new GivenGeometry(geometry, faults).Judge();
        new GivenHousing(geometry, faults).Judge();
        faults.ThrowIfAny();
        return settled;
    }

    private static bool GivesGeometry(Part part) => part is Carrier { CentreDistance: not null }
        || (part is Wheel wheel && (wheel.HasGivenTeeth || wheel.IsShiftAuto || wheel.Written?.HasAny(WheelKeys.Cylindrical) == true));

    private static IEnumerable<Key> OwnKeys(Wheel wheel) => WheelKeys.Cylindrical.Where(key => wheel.Written?.Has(key) == true);

    private static string Down(double value) => Prose.Number(Math.Round(value, 3, MidpointRounding.ToNegativeInfinity), 7);

    private static string Size(double length, CylindricalGear gear) => $"{Prose.Number(length, 6)} {gear.Form.Unit}";

    private static string Blunting(CylindricalGear gear, bool isDiameter)
    {
        var blunt = gear with { Shortening = gear.LeastShortening(shorter => shorter.TipThickness > 0) };
        return isDiameter
            ? $"give a 'tip_diameter' {(gear.IsInternal ? "above" : "below")} {Size(blunt.TipDiameter, gear)}"
            : $"give an 'addendum' below {Down(gear.Form.Addendum - blunt.Shortening)}";
    }

    private void Judge()
    {
        var model = geometry.Train.Model;
        var meshed = model.Meshes.SelectMany(mesh => new[] { mesh.First, mesh.Second }).ToHashSet();
        foreach (var wheel in model.Wheels.Where(meshed.Contains))
        {
            if (geometry.GearOf(wheel) is not { } gear)
            {
                RefuseKeys(wheel);
            }
            else if (HasUseForKeys(wheel, gear) && HasRack(wheel, gear.Form) && !wheel.IsAssumed)
            {
                JudgeTips(wheel, gear);
                JudgeBore(wheel, gear);
            }
        }
    }

    private void Refuse(string id, Wheel wheel, Key key, string message) => faults.Add(id, wheel.LocationOf(key), message);

    private void RefuseKeys(Wheel wheel)
    {
        // The disc of an eccentric drive is exported with its width and its bore.
        bool isDisc = geometry.Train.Model.Meshes
            .Any(mesh => mesh.Law.Contact == Contact.Eccentric && (mesh.First == wheel || mesh.Second == wheel));
        var unused = OwnKeys(wheel).Where(key => !isDisc || (key != WheelKeys.FaceWidth && key != WheelKeys.Bore));
        foreach (var key in wheel.IsShiftAuto ? unused.Append(WheelKeys.Shift) : unused)
        {
            string cure = key == WheelKeys.Hand ? "remove it, or give a worm's or a screw's on its mesh" : "remove it";
            string what = key == WheelKeys.Shift ? "'shift: auto'" : key.Subject;
            string message = $"{what} is for spur or helical teeth, and '{wheel.Name}' has none; {cure}";
            Refuse(GeometryDiagnosticIds.UnusedToothKey, wheel, key, message);
        }
    }

    private bool HasUseForKeys(Wheel wheel, CylindricalGear gear)
    {
        int known = faults.Count;
        bool NeedsHelix(Key key) => key == WheelKeys.Hand || (key == WheelKeys.Herringbone && wheel.IsHerringbone);
        foreach (var key in OwnKeys(wheel).Where(key => wheel.Helix == 0 && NeedsHelix(key)))
        {
            string message = $"'{wheel.Name}' has straight teeth; give it a 'helix', or remove {key.Subject}";
            Refuse(GeometryDiagnosticIds.UnusedToothKey, wheel, key, message);
        }

        if (wheel is { Bore: not null, IsInternal: true })
        {
            string message = $"'{wheel.Name}' is a ring, whose bore is the circle of its tips; give that as 'tip_diameter'";
            Refuse(GeometryDiagnosticIds.UnusedToothKey, wheel, WheelKeys.Bore, message);
        }

        foreach (var key in OwnKeys(wheel).Where(key => !gear.Form.HasModule && ReferenceEquals(key.Form, NumberForm.Size)))
        {
            string message = $"{key.Subject} is in mm, but '{wheel.Name}' has no size; give it a 'module'";
            Refuse(GeometryDiagnosticIds.NoModule, wheel, key, message);
        }

        return faults.Count == known;
    }

    private bool HasRack(Wheel wheel, ToothForm form)
    {
        string angle = $"at {Prose.Number(wheel.PressureAngle)}°";
        if (form.LargestRootRadius < 0 && wheel.Proportions is { Dedendum: not null } or { RootRadius: not null })
        {
            string message = $"{angle}, the gaps of '{wheel.Name}' close above their roots; "
                + $"give a 'dedendum' of at most {Down(form.LargestDedendum)}";
            Refuse(GeometryDiagnosticIds.ImpossibleTooth, wheel, WheelKeys.Dedendum, message);
            return false;
        }

        // Tables round the radius of a full fillet.
        if (wheel.Proportions.RootRadius > form.LargestRootRadius + 0.005)
        {
            string message = $"a 'root_radius' of {Prose.Number(form.RootRadius)} does not fit the gaps of '{wheel.Name}' {angle} with a "
                + $"dedendum of {Prose.Number(form.Dedendum)}; give at most {Down(form.LargestRootRadius)}";
            Refuse(GeometryDiagnosticIds.ImpossibleTooth, wheel, WheelKeys.RootRadius, message);
            return false;
        }

        return true;
    }

    private void JudgeTips(Wheel wheel, CylindricalGear gear)
    {
        bool isDiameter = wheel.TipDiameter is not null;
        if (!isDiameter && (wheel.Proportions.Addendum ?? ToothForm.StandardAddendum) == ToothForm.StandardAddendum)
        {
            return;
        }

        string usual = isDiameter
            ? $"give a 'tip_diameter' near {Size((gear with { GivenTipDiameter = null }).TipDiameter, gear)}, or remove it"
            : "give it a larger 'addendum' or 'shift'";
        string tips = $"the tips of '{wheel.Name}', at {Size(gear.TipDiameter, gear)},";
        string? message = gear switch
        {
            { ToothDepth: <= 0 } => $"{tips} do not stand out from its roots, at {Size(gear.RootDiameter, gear)}; {usual}",
            { IsInternal: false, TipAngleRadians: 0 } =>
                $"{tips} lie within its base circle of {Size(gear.BaseDiameter, gear)}, so it has no involute; {usual}",
            { IsInternal: true } when isDiameter && gear.TipDiameter < gear.BaseDiameter => $"{tips} lie within its base circle, where "
                + $"there is no involute; give a 'tip_diameter' above {Size(gear.BaseDiameter, gear)}",
            { TipThickness: <= 0 } => $"the teeth of '{wheel.Name}' come to a point short of their tips; {Blunting(gear, isDiameter)}",
            _ => null,
        };
        if (message is not null)
        {
            Refuse(GeometryDiagnosticIds.ImpossibleTooth, wheel, isDiameter ? WheelKeys.TipDiameter : WheelKeys.Addendum, message);
        }
    }

    private void JudgeBore(Wheel wheel, CylindricalGear gear)
    {
        if (gear.Bore >= gear.RootDiameter)
        {
            string message = $"the bore of '{wheel.Name}' leaves no rim under its teeth; give one below its root diameter of "
                + $"{Size(gear.RootDiameter, gear)}, or more teeth";
            Refuse(GeometryDiagnosticIds.NoRim, wheel, WheelKeys.Bore, message);
        }
    }
}
