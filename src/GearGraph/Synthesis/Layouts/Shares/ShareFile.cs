using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Search;

namespace GearGraph.Synthesis.Layouts.Shares;

/// <summary>
/// What one share of a search has found. Share i of n has every n-th structure, from the i-th on, so shares are about equally large.
/// It keeps only where its best layouts are, since finding them again is quick and gives the very same.
/// </summary>
/// <param name="Problem">A digest of all that decides the result.</param>
/// <param name="Finished">The structures that are covered.</param>
/// <param name="Layouts">The layouts that fit in them.</param>
internal sealed record ShareFile(string Problem, int Part, int Parts, int[] Finished, long Layouts, ShareFile.Entry[] Best)
{
    /// <summary>Changes whenever structures or elements are numbered otherwise, or the space or the ranking changes.</summary>
    private const int Revision = 4;

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>A digest of the rest, which shows damage.</summary>
    public string? Checksum { get; init; }

    public static ShareFile Of(LayoutSearch search, int part, int parts) => new(
        Digest(search),
        part,
        parts,
        [.. search.Finished.Order()],
        search.LayoutsInFinished,
        Array.ConvertAll(search.Ranking.Best(), layout => new Entry(layout.Key.Structure, layout.Key.Elements, layout.Cost)));

    /// <summary>Null if the text is not a share, or is damaged.</summary>
    public static ShareFile? Parse(string text)
    {
        try
        {
            var share = JsonSerializer.Deserialize<ShareFile>(text, Options);
            return share?.Checksum is { } checksum && checksum == share.Signed().Checksum ? share : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public static string Digest(LayoutSearch search) =>
        Hash(JsonSerializer.Serialize(new Identity(Revision, search.Request, search.Catalogue.Sets), Options));

    /// <summary>The numbers of one share's structures, among so many.</summary>
    public static IEnumerable<int> Structures(int part, int parts, int count) =>
        Enumerable.Range(0, count).Where(number => number % parts == part - 1);

    public string ToJson() => JsonSerializer.Serialize(Signed(), Options) + "\n";

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Part}/{Parts}");

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16];

    private ShareFile Signed() => this with { Checksum = Hash(JsonSerializer.Serialize(this with { Checksum = null }, Options)) };

    internal sealed record Entry(int Structure, ulong Elements, double Cost);

    private sealed record Identity(int Revision, LayoutRequest Request, Fitting.SetTeeth[] Catalogue);
}
