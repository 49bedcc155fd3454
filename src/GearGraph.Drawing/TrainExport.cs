using System.Numerics;
using GearGraph.Design.Solids;
using GearGraph.Drawing.Exports;

namespace GearGraph.Drawing;

/// <summary>Exports a train's parts, to be cut or printed.</summary>
public static class TrainExport
{
    /// <summary>A gigabyte, as STL.</summary>
    private const long MostTriangles = 20_000_000;

    /// <summary>Each wheel as one closed outline about the origin, with circles for its bore or rim.</summary>
    /// <exception cref="ModelException">The train fails its checks, no part has a shape, or the kerf is too wide.</exception>
    /// <exception cref="ArgumentException">The kerf is negative, or the rim is not positive.</exception>
    public static PartExport ExportDxf(this Train train, ExportOptions? options = null)
    {
        options ??= new ExportOptions();
        var sections = SectionsOf(train, options, areSolid: false);
        double kerf = options.Kerf.Millimetres;
        var names = new PartFileNames(".dxf", sections.Warnings);
        string note = kerf == 0 ? "no kerf" : $"kerf {Prose.Number(kerf)} mm";
        ExportedFile FileOf(PartSection section) => new(
            names.Of(section.Part), section.Part.Name, DxfWriter.Write(
                Kerf.Apply(section, kerf), $"GearGraph, {note}: {section.Part.Name}"));
        return new PartExport([.. sections.All.Select(FileOf)], sections.Warnings.All);
    }

    /// <summary>Each wheel and carrier as a closed solid along z, and all of them in their places and phases as the assembly.</summary>
    /// <exception cref="ModelException">The train fails its checks, no part has a shape, or the solids are too large.</exception>
    /// <exception cref="ArgumentException">A kerf is given, or the rim is not positive.</exception>
    public static PartExport ExportStl(this Train train, ExportOptions? options = null)
    {
        options ??= new ExportOptions();
        if (options.Kerf != default)
        {
            throw new ArgumentException("A kerf has no effect on solids; export DXF.", nameof(options));
        }

        var sections = SectionsOf(train, options, areSolid: true);
        var assembly = new TrainAssembly(sections);
        if (assembly.Solids.Concat(assembly.Placed.Select(placed => placed.Solid)).Sum(SolidFacets.Estimate) > MostTriangles)
        {
            throw new ModelException(
                GeneralDiagnosticIds.Limit,
                train.Mechanism.Model.Location,
                $"the solids would take more than {Prose.Grouped(MostTriangles)} triangles; export fewer or narrower helical wheels");
        }

        var names = new PartFileNames(".stl", sections.Warnings);
        string assemblyName = names.Reserve(PartFileNames.Assembly);
        var facets = new Dictionary<PartSolid, SolidFacets>(ReferenceEqualityComparer.Instance);
        var files = new List<ExportedFile>();
        var surfaces = new SolidFacets[assembly.Solids.Count];
        byte[][] contents = new byte[surfaces.Length][];
        Parallel.For(0, surfaces.Length, i =>
        {
            surfaces[i] = new SolidFacets(assembly.Solids[i]);
            contents[i] = StlWriter.Write([new(surfaces[i], Matrix4x4.Identity)]);
        });
        for (int i = 0; i < surfaces.Length; i++)
        {
            var part = assembly.Solids[i].Section.Part;
            facets[assembly.Solids[i]] = surfaces[i];
            files.Add(new(names.Of(part), part.Name, contents[i]));
        }

        if (assembly.Placed.Count > 0)
        {
            var placed = assembly.Placed.Select(each => new PlacedFacets(facets[each.Solid], PlaceOf(each)));
            files.Add(new(assemblyName, null, StlWriter.Write([.. placed])));
        }

        return new PartExport(files, sections.Warnings.All);
    }

    private static TrainSections SectionsOf(Train train, ExportOptions options, bool areSolid)
    {
        ArgumentNullException.ThrowIfNull(train);
        if (options.Kerf.Millimetres is not (>= 0 and <= double.MaxValue)
            || options.Rim?.Millimetres is not (null or (> 0 and <= double.MaxValue)))
        {
            throw new ArgumentException("The kerf must not be negative, and the rim must be positive.", nameof(options));
        }

        var sections = new TrainSections(train.Mechanism, new SectionOptions(options.Force, options.Rim?.Millimetres, areSolid));
        foreach (var section in sections.All)
        {
            SectionPolygon.RequireValid(section);
        }

        return sections;
    }

    private static Matrix4x4 PlaceOf(PlacedSolid placed) => Matrix4x4.CreateRotationZ((float)Math.IEEERemainder(placed.Rotation, Math.Tau))
        * Matrix4x4.CreateTranslation((float)placed.Centre.Real, (float)placed.Centre.Imaginary, (float)placed.Bottom);
}
