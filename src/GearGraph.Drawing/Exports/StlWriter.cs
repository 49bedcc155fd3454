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

    /// <param name="solids">The corners of each one's triangles, and where it goes.</param>
    public static byte[] Write(IReadOnlyList<(Vector3[] Corners, Matrix4x4 Place)> solids)
    {
        int triangles = solids.Sum(solid => solid.Corners.Length / 3);
        byte[] content = new byte[HeaderBytes + sizeof(int) + (TriangleBytes * triangles)];

        // A header that starts with "solid" would be taken for text, so it holds none of the user's.
        Encoding.ASCII.GetBytes("GearGraph, in millimetres".PadRight(HeaderBytes), content);
        BinaryPrimitives.WriteInt32LittleEndian(content.AsSpan(HeaderBytes), triangles);
        Parallel.For(0, solids.Count, i =>
        {
            int start = HeaderBytes + sizeof(int) + (TriangleBytes * solids.Take(i).Sum(solid => solid.Corners.Length / 3));
            WriteSolid(content.AsSpan(start), solids[i].Corners, solids[i].Place);
        });
        return content;
    }

    /// <summary>Optimised at once, since it is called a few times and runs long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteSolid(Span<byte> records, Vector3[] corners, Matrix4x4 place)
    {
        for (int i = 0; i < corners.Length; i += 3)
        {
            var (a, b, c) = (Vector3.Transform(corners[i], place), Vector3.Transform(corners[i + 1], place),
                Vector3.Transform(corners[i + 2], place));
            WriteTriangle(records[(i / 3 * TriangleBytes)..], a, b, c);
        }
    }

    /// <summary>Its normal, then its corners. The two bytes after them stay zero.</summary>
    private static void WriteTriangle(Span<byte> record, Vector3 a, Vector3 b, Vector3 c)
    {
        var normal = Normal(b - a, c - a);
        ReadOnlySpan<float> numbers = [normal.X, normal.Y, normal.Z, a.X, a.Y, a.Z, b.X, b.Y, b.Z, c.X, c.Y, c.Z];
        for (int i = 0; i < numbers.Length; i++)
        {
            BinaryPrimitives.WriteSingleLittleEndian(record[(i * sizeof(float))..], numbers[i]);
        }
    }

    // In doubles, since the products of a long thin facet's sides nearly cancel.
    private static Vector3 Normal(Vector3 u, Vector3 v)
    {
        double x = ((double)u.Y * v.Z) - ((double)u.Z * v.Y);
        double y = ((double)u.Z * v.X) - ((double)u.X * v.Z);
        double z = ((double)u.X * v.Y) - ((double)u.Y * v.X);
        double length = Math.Sqrt((x * x) + (y * y) + (z * z));
        return length == 0 ? default : new Vector3((float)(x / length), (float)(y / length), (float)(z / length));
    }
}
