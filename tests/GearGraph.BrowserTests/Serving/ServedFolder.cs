namespace GearGraph.BrowserTests.Serving;

/// <summary>The workbench's tests share a browser and a server, and take turns.</summary>
[CollectionDefinition(nameof(SharedServer))]
public sealed class SharedServer : ICollectionFixture<Chromium>, ICollectionFixture<ServedFolder>;

/// <summary>A server on the folder <c>work</c> of a scratch folder. Each test has files of its own there.</summary>
public sealed class ServedFolder : IDisposable
{
    public ServedFolder() => Server = new Server(Server.Built, Directory.CreateDirectory(Scratch.PathOf("work")).FullName);

    internal Scratch Scratch { get; } = new();

    internal Server Server { get; }

    internal string PathOf(string name) => Scratch.PathOf($"work/{name}");

    internal string Write(string name, string text) => Scratch.Write($"work/{name}", text);

    public void Dispose()
    {
        Server.Dispose();
        Scratch.Dispose();
    }
}
