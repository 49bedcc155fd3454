using System.IO.Compression;
using System.Text;
using GearGraph.Drawing;
using GearGraph.Reports;
using GearGraph.Workbench.Files;

namespace GearGraph.Workbench.Figures;

internal enum DownloadFormat
{
    Report,
    Dxf,
    Stl,
    Modelica,
    Pictures,
}

/// <param name="Kerf">In mm, for DXF.</param>
/// <param name="Force">Whether a train that fails its checks is exported all the same.</param>
internal sealed record DownloadCall(Draft Draft, DownloadFormat Format, double Kerf = 0, bool Force = false);

/// <summary>A file for the browser to save. The workbench itself writes none but models.</summary>
internal sealed record Download(string Name, byte[] Content, IReadOnlyList<string> Warnings)
{
    public static Download Of(Workspace workspace, DownloadCall call)
    {
        if (call.Kerf is not (>= 0 and <= 1000))
        {
            throw new RefusalException("the kerf is out of range; give 0 to 1000 mm");
        }

        var train = workspace.Read(call.Draft);
        string stem = Path.GetFileNameWithoutExtension(call.Draft.Name);
        var options = new ExportOptions { Force = call.Force };
        return call.Format switch
        {
            DownloadFormat.Report => new($"{stem}.html", Encoding.UTF8.GetBytes(HtmlReport.Of(train).Html), []),
            DownloadFormat.Dxf => Of($"{stem}-dxf.zip", train.ExportDxf(options with { Kerf = Length.FromMillimetres(call.Kerf) })),
            DownloadFormat.Stl => Of($"{stem}-stl.zip", train.ExportStl(options)),
            DownloadFormat.Modelica => new("GearTrain.mo", Encoding.UTF8.GetBytes(train.ExportModelica("GearTrain").Text), []),
            _ => Pictures($"{stem}-pictures.zip", ShownState.Of(train, train.SolveAll(), call.Draft)),
        };
    }

    /// <summary>The warnings go into the archive too, for whoever makes the parts.</summary>
    private static Download Of(string name, PartExport export)
    {
        string[] warnings = [.. export.Diagnostics.Select(found => found.Message)];
        var files = export.Files.Select(file => (file.Name, file.Content.ToArray())).ToList();
        if (warnings.Length > 0)
        {
            files.Add(("WARNINGS.txt", Encoding.UTF8.GetBytes(string.Concat(warnings.Select(line => $"{MessageText.Escape(line)}\n")))));
        }

        return new Download(name, Zip(files), warnings);
    }

    private static Download Pictures(string name, ShownState shown)
    {
        List<(string, byte[])> files = [];
        List<string> missing = [];
        foreach (var view in Enum.GetValues<View>())
        {
            try
            {
                string svg = shown.Train.Draw(view, new DrawOptions { State = shown.Name }).ToSvg();
                files.Add(($"{view.ToString().ToLowerInvariant()}.svg", Encoding.UTF8.GetBytes(svg)));
            }
            catch (ModelException refusal)
            {
                missing.Add(refusal.Diagnostics[0].Message);
            }
        }

        return new Download(name, Zip(files), missing);
    }

    private static byte[] Zip(List<(string Name, byte[] Content)> files)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
