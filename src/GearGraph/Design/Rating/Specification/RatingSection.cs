using GearGraph.Design.Rating.Duty;
using GearGraph.Modelling;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Design.Rating.Specification;

/// <summary>What the rest of the engine asks about a model's keys of strength.</summary>
internal static class RatingSection
{
    extension(Model model)
    {
        /// <summary>What a sound model says for a rating, resolved anew at each use.</summary>
        public RatingSpec Rating => new RatingResolver(model, new DiagnosticBag()).Resolve();
    }

    /// <summary>The path of the duty cycle's file, as written; null if the model names none.</summary>
    public static Word? DutyPath(Definition definition) => definition.Root.Get(RatingKeys.Rating)?.Get(DutyKeys.Duty) as Word;

    /// <summary>Whether a wheel, a mesh or a default has such a key. Every model is asked, so this keeps to plain loops.</summary>
    public static bool IsUsedBy(Model model)
    {
        bool isUsed = false;
        foreach (var part in model.Expansion.Parts)
        {
            isUsed |= part.Value is Section wheel && (wheel.Has(StrengthKeys.Material) || wheel.HasAny(StrengthKeys.OfWheel));
        }

        foreach (var scope in model.Expansion.Scopes)
        {
            isUsed |= scope.Root.Has(StrengthKeys.Material) || scope.Use?.Section.Has(StrengthKeys.Material) == true;
            foreach (var mesh in scope.Root.Get(ModelKeys.Meshes)?.Items ?? [])
            {
                isUsed |= mesh.HasAny(StrengthKeys.OfMesh);
            }
        }

        return isUsed;
    }
}
