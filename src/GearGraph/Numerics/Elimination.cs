namespace GearGraph.Numerics;

/// <summary>
/// Sparse Gaussian elimination of all unknowns but those kept. What remains are the equations among the kept ones.
/// Pivots go shortest row first, then rarest column (Markowitz), so chains and trees cost linear time.
/// </summary>
internal sealed class Elimination<T>
    where T : struct, IScalar<T>
{
    /// <summary>Rows of this length or more share the last bucket.</summary>
    private const int LongRow = 12;

    private readonly List<Pivot> pivots;
    private readonly List<SparseRow<T>> remaining = [];

    /// <summary>Eliminates from copies of the equations, whose columns are less than the count given.</summary>
    public Elimination(IReadOnlyList<SparseRow<T>> equations, int columnCount, Func<int, bool> keep)
    {
        var rows = new SparseRow<T>?[equations.Count];
        var rowsWith = new IndexLists(columnCount, capacity: 4 * rows.Length);
        var byLength = new IndexLists(LongRow + 1, capacity: 3 * rows.Length);
        pivots = new(rows.Length);
        for (int r = rows.Length - 1; r >= 0; r--)
        {
            var row = rows[r] = equations[r].Copy();
            Queue(byLength, row, r);
            for (int i = 0; i < row.Count; i++)
            {
                if (!keep(row.ColumnAt(i)))
                {
                    rowsWith.AddLast(row.ColumnAt(i), r);
                }
            }
        }

        long work = 0;
        while (TakeShortest(byLength, rows) is { } row)
        {
            int column = RarestColumn(row, rowsWith);
            if (column >= 0)
            {
                var pivot = new Pivot(column, row.SolveFor(column));
                pivots.Add(pivot);
                Substitute(pivot, rows, rowsWith, byLength, ref work);
            }
            else if (row.Count > 0)
            {
                remaining.Add(row);
            }
        }
    }

    /// <summary>The unknowns eliminated, in order. Each depends only on later, kept and free ones.</summary>
    public List<Pivot> Pivots => pivots;

    /// <summary>The equations left, which hold kept unknowns only. They need not be independent.</summary>
    public List<SparseRow<T>> Remaining => remaining;

    public int Rank => pivots.Count;

    /// <summary>Fills in the eliminated unknowns from the others.</summary>
    public void BackSubstitute(T[] x)
    {
        long work = 0;
        for (int i = pivots.Count - 1; i >= 0; i--)
        {
            x[pivots[i].Column] = pivots[i].Value.Evaluate(x);
            Spend(ref work, T.CostOf(x[pivots[i].Column]) * pivots[i].Value.Count);
        }
    }

    private static void Spend(ref long work, long cost)
    {
        if ((work += cost) > Limits.Work)
        {
            throw new LimitException(
                "the train's loops are too many, or its fractions too long, to solve exactly; split it into smaller ones");
        }
    }

    private static void Queue(IndexLists byLength, SparseRow<T> row, int index) => byLength.AddFirst(Math.Min(row.Count, LongRow), index);

    // A row is queued again whenever its length changes; its stale entries are passed over here.
    private static SparseRow<T>? TakeShortest(IndexLists byLength, SparseRow<T>?[] rows)
    {
        for (int length = 0; length <= LongRow; length++)
        {
            while (byLength.CountOf(length) > 0)
            {
                int index = byLength.TakeFirst(length);
                if (rows[index] is { } row && Math.Min(row.Count, LongRow) == length)
                {
                    rows[index] = null;
                    return row;
                }
            }
        }

        return null;
    }

    private static int RarestColumn(SparseRow<T> row, IndexLists rowsWith)
    {
        int rarest = -1;
        int least = int.MaxValue;
        for (int i = 0; i < row.Count; i++)
        {
            if (rowsWith.CountOf(row.ColumnAt(i)) is > 0 and var users && users < least)
            {
                rarest = row.ColumnAt(i);
                least = users;
            }
        }

        return rarest;
    }

    private static void Substitute(Pivot pivot, SparseRow<T>?[] rows, IndexLists rowsWith, IndexLists byLength, ref long work)
    {
        for (int link = rowsWith.First(pivot.Column); link != IndexLists.End; link = rowsWith.Next(link))
        {
            int index = rowsWith.ItemAt(link);
            if (rows[index] is not { } row || !row.Has(pivot.Column))
            {
                continue;
            }

            var factor = row[pivot.Column];
            row.Remove(pivot.Column);
            for (int i = 0; i < pivot.Value.Count; i++)
            {
                int before = row.Count;
                var term = pivot.Value.ValueAt(i) * factor;
                Spend(ref work, T.CostOf(term));
                row.Add(pivot.Value.ColumnAt(i), term);
                if (row.Count > before && rowsWith.CountOf(pivot.Value.ColumnAt(i)) > 0)
                {
                    rowsWith.AddLast(pivot.Value.ColumnAt(i), index);
                }
            }

            Queue(byLength, row, index);
        }
    }

    /// <summary>x[Column] = Value.</summary>
    public sealed record Pivot(int Column, SparseRow<T> Value)
    {
        /// <summary>The same as a form that is zero.</summary>
        public SparseRow<T> Equation => Value.Copy().Add(Column, -T.One);
    }
}
