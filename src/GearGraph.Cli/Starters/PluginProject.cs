using System.Text;
using System.Text.Json;
using GearGraph.Reports;

namespace GearGraph.Cli.Starters;

/// <summary>The project that <c>new plugin</c> writes. For the name MyDrive, its class is MyDriveMesh and its type my_drive.</summary>
internal sealed class PluginProject
{
    private const int LongestName = 64;

    private readonly string name;
    private readonly string identifier;
    private readonly string type;

    /// <exception cref="CallException">The name is not fit for a project, a class and a mesh type.</exception>
    public PluginProject(string name)
    {
        string[] words = name.Split(['.', '-', '_']);
        bool areWords = words.All(word => word.Length > 0 && word.All(char.IsAsciiLetterOrDigit));
        if (!areWords || !char.IsAsciiLetter(name[0]) || name.Length > LongestName)
        {
            throw new CallException(
                ToolDiagnosticIds.InvalidArgument,
                $"a plugin cannot be named {MessageText.Quote(name)}; use letters and digits, as in Variator, and -o for its folder");
        }

        this.name = name;
        identifier = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        type = JsonNamingPolicy.SnakeCaseLower.ConvertName(identifier);
        if (MeshTypes.Shipped().Contains(type) || File.Exists(Path.Combine(AppContext.BaseDirectory, $"{name}.dll")))
        {
            throw new CallException(
                ToolDiagnosticIds.InvalidArgument,
                $"GearGraph has a mesh type or an assembly '{name}' already; choose another name, such as My{identifier}");
        }
    }

    public string SourceFile => $"{identifier}Mesh.cs";

    public string ModelFile => $"{type}.yaml";

    /// <exception cref="CallException">The folder has something in it, or cannot be written.</exception>
    public void Write(string folder, OverwritePolicy policy)
    {
        // Other files would become part of the project.
        if (!policy.Force && OutputFile.HoldsAnything(folder))
        {
            throw new CallException(
                ToolDiagnosticIds.OutputExists,
                "this folder is not empty, and was left as it is; choose another name, or add --force",
                folder);
        }

        (string, ReadOnlyMemory<byte>)[] files =
        [
            ($"{name}.csproj", Filled("project.xml")),
            (SourceFile, Filled("mesh.txt")),
            (ModelFile, Filled("model.yaml")),
            (".gitignore", Filled("gitignore.txt")),
            ($"contract/{ContractPackage.FileName}", ContractPackage.Pack()),
        ];
        OutputFile.WriteInto(folder, files, policy);
    }

    private byte[] Filled(string template) => Encoding.UTF8.GetBytes(Templates.Text($"plugin/{template}")
        .Replace("{{version}}", ContractPackage.Version, StringComparison.Ordinal)
        .Replace("{{type}}", type, StringComparison.Ordinal)
        .Replace("{{Name}}", identifier, StringComparison.Ordinal));
}
