using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace GearGraph.Drawing.Exports;

/// <summary>Writes binary STL, in millimetres.</summary>
internal static class StlWriter
{
    private const int HeaderBytes = 80;
    private const int TriangleBytes = 50;
    private const int VectorBytes = 3 * sizeof(float);

    /// <param name="solids">Each one's surface, and where it goes.</param>
    public static byte[] Write(IReadOnlyList<PlacedFacets> solids)
    {
        int triangles = solids.Sum(solid => solid.Facets.Triangles.Count / 3);
        byte[] content = new byte[HeaderBytes + sizeof(int) + (TriangleBytes * triangles)];

        // A header that starts with "solid" would be taken for text, so it holds none of the user's.
        Encoding.ASCII.GetBytes("GearGraph, in millimetres".PadRight(HeaderBytes), content);
        BinaryPrimitives.WriteInt32LittleEndian(content.AsSpan(HeaderBytes), triangles);
        Parallel.For(0, solids.Count, i =>
        {
            int start = HeaderBytes + sizeof(int) + (TriangleBytes * solids.Take(i).Sum(solid => solid.Facets.Triangles.Count / 3));
            WriteSolid(content.AsSpan(start), solids[i].Facets, solids[i].Place);
        });
        return content;
    }

    /// <summary>Optimised at once, since it is called a few times and runs long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteSolid(Span<byte> records, SolidFacets facets, Matrix4x4 place)
    {
        var corners = new Vector3[facets.Corners.Count];
        for (int i = 0; i < corners.Length; i++)
        {
            corners[i] = Vector3.Transform(facets.Corners[i], place);
        }

        var triangles = facets.Triangles;
        for (int i = 0; i < triangles.Count; i += 3)
        {
            // Its normal, then its corners. The two bytes after them stay zero.
            var (a, b, c) = (corners[triangles[i]], corners[triangles[i + 1]], corners[triangles[i + 2]]);
            var record = records.Slice(i / 3 * TriangleBytes, TriangleBytes);
            WriteVector(record, Normal(b - a, c - a));
            WriteVector(record[VectorBytes..], a);
            WriteVector(record[(2 * VectorBytes)..], b);
            WriteVector(record[(3 * VectorBytes)..], c);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteVector(Span<byte> bytes, Vector3 vector)
    {
        BinaryPrimitives.WriteSingleLittleEndian(bytes, vector.X);
        BinaryPrimitives.WriteSingleLittleEndian(bytes[sizeof(float)..], vector.Y);
        BinaryPrimitives.WriteSingleLittleEndian(bytes[(2 * sizeof(float))..], vector.Z);
    }

    // In doubles, since the products of a long thin facet's sides nearly cancel.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3 Normal(Vector3 u, Vector3 v)
    {
        double x = ((double)u.Y * v.Z) - ((double)u.Z * v.Y);
        double y = ((double)u.Z * v.X) - ((double)u.X * v.Z);
        double z = ((double)u.X * v.Y) - ((double)u.Y * v.X);
        double length = Math.Sqrt((x * x) + (y * y) + (z * z));
        return length == 0 ? default : new Vector3((float)(x / length), (float)(y / length), (float)(z / length));
    }
}

/// <summary>A surface, and the motion that takes it to its place.</summary>
internal sealed record PlacedFacets(SolidFacets Facets, Matrix4x4 Place);
