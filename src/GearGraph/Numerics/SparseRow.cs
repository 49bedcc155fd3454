namespace GearGraph.Numerics;

/// <summary>A sparse linear form, Σ value·x[column]. As an equation it says that the sum is zero.</summary>
internal sealed class SparseRow<T>
    where T : struct, IScalar<T>
{
    /// <summary>Up to this length, scanning is quicker than an index.</summary>
    private const int ScanLength = 16;

    private Entry[] entries;
    private Dictionary<int, int>? positions;

    public SparseRow(int capacity = 3) => entries = new Entry[capacity];

    /// <summary>The number of terms, none of which is zero.</summary>
    public int Count { get; private set; }

    public T this[int column] => Find(column) is >= 0 and var position ? entries[position].Value : default;

    public int ColumnAt(int position) => entries[position].Column;

    public T ValueAt(int position) => entries[position].Value;

    public bool Has(int column) => Find(column) >= 0;

    public SparseRow<T> Copy()
    {
        var copy = new SparseRow<T>(Count + 1) { Count = Count };
        for (int i = 0; i < Count; i++)
        {
            copy.entries[i] = entries[i];
        }

        return copy;
    }

    /// <summary>Adds value·x[column], and returns this row.</summary>
    public SparseRow<T> Add(int column, T value)
    {
        if (value.IsZero)
        {
            return this;
        }

        int position = Find(column);
        if (position < 0)
        {
            Append(column, value);
        }
        else if ((entries[position].Value += value).IsZero)
        {
            Remove(column);
        }

        return this;
    }

    /// <summary>Adds factor·other, and returns this row.</summary>
    public SparseRow<T> Add(SparseRow<T> other, T factor)
    {
        for (int i = 0; i < other.Count; i++)
        {
            Add(other.entries[i].Column, other.entries[i].Value * factor);
        }

        return this;
    }

    /// <summary>Removes a term that the row has.</summary>
    public void Remove(int column)
    {
        int position = Find(column);
        Count--;
        entries[position] = entries[Count];
        if (positions is not null)
        {
            positions[entries[position].Column] = position;
            positions.Remove(column);
        }
    }

    /// <summary>Puts a form in place of x[column].</summary>
    public void Substitute(int column, SparseRow<T> form)
    {
        if (this[column] is { IsZero: false } factor)
        {
            Remove(column);
            Add(form, factor);
        }
    }

    /// <summary>Turns the equation into the form that x[column] equals, and returns this row.</summary>
    public SparseRow<T> SolveFor(int column)
    {
        var scale = -T.One / this[column];
        Remove(column);
        Scale(scale);
        return this;
    }

    public void Scale(T factor)
    {
        for (int i = 0; i < Count; i++)
        {
            entries[i].Value *= factor;
        }
    }

    public T Evaluate(T[] x)
    {
        T sum = default;
        for (int i = 0; i < Count; i++)
        {
            if (!x[entries[i].Column].IsZero)
            {
                sum += entries[i].Value * x[entries[i].Column];
            }
        }

        return sum;
    }

    private void Append(int column, T value)
    {
        if (Count == entries.Length)
        {
            var grown = new Entry[(2 * Count) + 1];
            Array.Copy(entries, grown, Count);
            entries = grown;
        }

        positions?.Add(column, Count);
        entries[Count++] = new Entry { Column = column, Value = value };
    }

    private int Find(int column)
    {
        if (positions is not null || Count > ScanLength)
        {
            return LookUp(column);
        }

        for (int i = 0; i < Count; i++)
        {
            if (entries[i].Column == column)
            {
                return i;
            }
        }

        return -1;
    }

    private int LookUp(int column)
    {
        if (positions is null)
        {
            positions = [];
            for (int i = 0; i < Count; i++)
            {
                positions[entries[i].Column] = i;
            }
        }

        return positions.TryGetValue(column, out int position) ? position : -1;
    }

    private struct Entry
    {
        public int Column;
        public T Value;
    }
}
