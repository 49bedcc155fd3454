using GearGraph.Modelling;

namespace GearGraph.Topology;

/// <summary>The motion that an element reads of one of its parts, and on which it acts: a body's, seen from another.</summary>
internal sealed record Side(Body Body, Body Reference)
{
    /// <summary>A body's motion as a port has it: absolute, or its spin if it has no other.</summary>
    public static Side AsPort(Body body)
    {
        var reference = body.Guide ?? body;
        while (body.HasAbsoluteSpeed && reference is { IsSlider: false, Guide: { } guide })
        {
            reference = guide;
        }

        return new Side(body, reference);
    }

    /// <summary>Null if both turn, but not about parallel axes. A slider seen from a part that turns moves as its port does.</summary>
    public static Side? Against(Body body, Body reference)
    {
        if (body == reference || body.Guide == reference || (reference.Guide == body && body.IsSlider == reference.IsSlider))
        {
            return new Side(body, reference);
        }

        if (reference.IsFrame || body.IsSlider != reference.IsSlider)
        {
            return AsPort(body);
        }

        bool areParallel = !body.IsTilted && !reference.IsTilted && AsPort(body).Reference == AsPort(reference).Reference;
        return body.IsSlider || areParallel ? new Side(body, reference) : null;
    }
}

/// <summary>An element, with a side for each of its parts.</summary>
internal sealed record Placed<T>(T Element, IReadOnlyList<Side> Sides)
    where T : Element
{
    /// <summary>For an element that is no contact, and so is seen from the part that it names, or else from the frame.</summary>
    public static Placed<T> Of(T element, BodyTree bodies, DiagnosticBag faults)
    {
        var reference = element.NamedReference is { } named ? bodies[named] : bodies.Frame;
        Side SideOf(Part part)
        {
            var side = part is Joint ? Side.AsPort(bodies[part]) : Side.Against(bodies[part], reference);
            if (side is null)
            {
                faults.Add(
                    TopologyDiagnosticIds.NotParallel,
                    element.Location,
                    $"this {element.TypeName} sees '{part.Name}' from '{element.NamedReference?.Name}', but their axes are not parallel; "
                    + "hold both in one carrier");
            }

            return side ?? Side.AsPort(bodies[part]);
        }

        var sides = new Side[element.Parts.Count];
        for (int i = 0; i < sides.Length; i++)
        {
            sides[i] = SideOf(element.Parts[i]);
        }

        return new Placed<T>(element, sides);
    }
}
