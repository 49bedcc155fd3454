namespace GearGraph.Numerics;

/// <summary>
/// All solutions of a linear system, held as one of them and one generic direction in which they differ.
/// A form is determined if that direction leaves it unchanged. Giving the free unknowns unrelated 60-bit values
/// makes a false "determined" a chance of 2⁻⁶⁰ (Schwartz–Zippel), and costs one pass however many are free.
/// </summary>
internal sealed class Solution<T>
    where T : struct, IScalar<T>
{
    private readonly Elimination<T> elimination;
    private readonly T[]? direction;

    /// <param name="elimination">Gives its pivots from the other unknowns.</param>
    /// <param name="particular">The unknowns that are settled already, then 1 for the constant term.</param>
    /// <param name="direction">How those differ between solutions; null if they do not.</param>
    /// <param name="settled">Which unknowns those are.</param>
    private Solution(Elimination<T> elimination, T[] particular, T[]? direction, bool[] settled)
    {
        this.elimination = elimination;
        for (int i = 0; i < elimination.Rank; i++)
        {
            settled[elimination.Pivots[i].Column] = true;
        }

        ulong seed = direction is null ? 0 : 1UL << 63;
        for (int column = 0; column < settled.Length; column++)
        {
            if (!settled[column])
            {
                bool isFirst = direction is null;
                direction ??= new T[particular.Length];
                direction[column] = isFirst ? T.One : T.FromWhole(SplitMix(ref seed));
                FreeColumns.Add(column);
            }
        }

        elimination.BackSubstitute(Particular = particular);
        if (direction is not null)
        {
            elimination.BackSubstitute(this.direction = direction);
        }
    }

    /// <summary>The solution in which every free unknown is zero.</summary>
    public T[] Particular { get; }

    public List<int> FreeColumns { get; } = [];

    public bool IsUnique => direction is null;

    /// <summary>The unknown's value; null where the solutions differ in it.</summary>
    public T? this[int column] => direction is null || direction[column].IsZero ? Particular[column] : null;

    /// <summary>Solves equations whose constant terms stand in column <paramref name="unknowns"/>; null if none fits.</summary>
    public static Solution<T>? Of(IReadOnlyList<SparseRow<T>> equations, int unknowns)
    {
        var elimination = new Elimination<T>(equations, unknowns + 1, column => column == unknowns);
        return elimination.Remaining.Count == 0 ? new Solution<T>(elimination, Origin(unknowns), null, new bool[unknowns]) : null;
    }

    /// <summary>The solution of a larger system, whose elimination kept this one's unknowns in the columns given.</summary>
    public Solution<T> Expand(Elimination<T> larger, IReadOnlyList<int> columns, int unknowns)
    {
        var particular = Origin(unknowns);
        var along = direction is null ? null : new T[unknowns + 1];
        bool[] settled = new bool[unknowns];
        for (int i = 0; i < columns.Count; i++)
        {
            settled[columns[i]] = true;
            particular[columns[i]] = Particular[i];
            along?[columns[i]] = direction?[i] ?? default;
        }

        return new Solution<T>(larger, particular, along, settled);
    }

    /// <summary>The form's value; null where the solutions differ in it.</summary>
    public T? ValueOf(SparseRow<T> form) =>
        direction is null || form.Evaluate(direction).IsZero ? form.Evaluate(Particular) : null;

    /// <summary>How all unknowns change when one free unknown grows by 1 and the other free ones stay.</summary>
    public T[] Along(int freeColumn)
    {
        var change = new T[Particular.Length];
        change[freeColumn] = T.One;
        elimination.BackSubstitute(change);
        return change;
    }

    /// <summary>The form over the free unknowns and the constant term alone.</summary>
    public SparseRow<T> Reduce(SparseRow<T> form)
    {
        var reduced = form.Copy();
        foreach (var pivot in elimination.Pivots)
        {
            reduced.Substitute(pivot.Column, pivot.Value);
        }

        return reduced;
    }

    private static T[] Origin(int unknowns)
    {
        var origin = new T[unknowns + 1];
        origin[unknowns] = T.One;
        return origin;
    }

    private static long SplitMix(ref ulong state)
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return (long)((z ^ (z >> 31)) >> 4) + 1;
    }
}
