using System.Runtime.CompilerServices;

namespace Packfront.Solving.Branching.Simplex;

/// <summary>A basis as two triangular factors, and the exchanges made since. Immutable, so copies of a tableau share it.</summary>
/// <remarks>
/// The program's rows and the basic variables both have places, in the order of their pivots. So a solve works in place, and visits only
/// the places that are not zero.
/// </remarks>
internal sealed class Factors
{
    /// <summary>A smaller value is taken for zero, which keeps solves sparse.</summary>
    private const double Tiny = 1e-14;

    private const int StepsPerPlace = 6;

    private readonly Triangles triangles;
    private readonly Update[] updates;

    /// <param name="rows">The program's row at each place.</param>
    /// <param name="inverses">One over the pivot at each place.</param>
    /// <param name="lower">The lower factor's columns, without their diagonal of ones.</param>
    /// <param name="upper">The upper factor's columns, without the pivots.</param>
    public Factors(int[] rows, double[] inverses, SparseLines lower, SparseLines upper)
    {
        var places = new int[rows.Length];
        for (var place = 0; place < rows.Length; place++)
        {
            places[rows[place]] = place;
        }
        (lower, upper) = (lower.Renumbered(places), upper.Renumbered(places));
        triangles = new Triangles(rows, places, inverses, lower, upper, lower.Transposed(rows.Length), upper.Transposed(rows.Length));
        updates = [];
    }

    private Factors(Factors before, Update update) =>
        (triangles, updates, UpdateTerms) = (before.triangles, [.. before.updates, update], before.UpdateTerms + 8 + update.Others.Length);

    /// <summary>About how many terms the exchanges have added to each solve.</summary>
    public int UpdateTerms { get; }

    public int Terms => triangles.Lower.Terms + triangles.Upper.Terms + UpdateTerms;

    public static Factors Identity(int size)
    {
        var empty = new SparseLines(new int[size + 1], []);
        return new Factors(Integers.Below(size), [.. Enumerable.Repeat(1.0, size)], empty, empty);
    }

    public int RowAt(int place) => triangles.Rows[place];

    /// <summary>The basis after an exchange at a place, given the entering column's solution: its term there, and the others.</summary>
    public Factors After(int place, double pivot, Term[] others) => new(this, new Update(place, 1 / pivot, others));

    /// <summary>Adds a multiple of one of the program's columns to a vector of places.</summary>
    public void AddColumn(ReadOnlySpan<Term> column, double factor, SparseVector vector)
    {
        foreach (ref readonly var term in column)
        {
            vector.Add(triangles.Places[term.Index], factor * term.Value);
        }
    }

    /// <summary>Multiplies a column by the basis's inverse. Returns the steps taken.</summary>
    public int Solve(SparseVector vector)
    {
        var steps = Forwards(triangles.Lower, inverses: null, vector) + Backwards(triangles.Upper, triangles.Inverses, vector);
        foreach (var (place, inverse, others) in updates)
        {
            steps += vector[place] == 0 ? 1 : Eliminate(place, inverse, others, vector);
        }
        return steps;
    }

    /// <summary>Multiplies a row by the basis's inverse. Returns the steps taken.</summary>
    public int SolveTransposed(SparseVector vector)
    {
        for (var at = updates.Length - 1; at >= 0; at--)
        {
            var (place, inverse, others) = updates[at];
            vector.Set(place, Cleaned((vector[place] - vector.Dot(others)) * inverse));
        }
        return (UpdateTerms / 2) + Forwards(triangles.UpperRows, triangles.Inverses, vector) + Backwards(triangles.LowerRows, null, vector);
    }

    private static int Forwards(SparseLines lines, double[]? inverses, SparseVector vector)
    {
        var steps = lines.Count / 64;
        for (var place = vector.NextFrom(0); place != SparseVector.End; place = vector.NextFrom(place + 1))
        {
            steps += Eliminate(place, inverses?[place] ?? 1, lines[place], vector);
        }
        return steps;
    }

    private static int Backwards(SparseLines lines, double[]? inverses, SparseVector vector)
    {
        var steps = lines.Count / 64;
        for (var place = vector.PreviousFrom(lines.Count - 1); place != SparseVector.End; place = vector.PreviousFrom(place - 1))
        {
            steps += Eliminate(place, inverses?[place] ?? 1, lines[place], vector);
        }
        return steps;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Eliminate(int place, double inverse, ReadOnlySpan<Term> others, SparseVector vector)
    {
        var value = Cleaned(vector[place] * inverse);
        vector.Set(place, value);
        vector.AddMultiple(value == 0 ? [] : others, -value);
        return StepsPerPlace + others.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Cleaned(double value) => Math.Abs(value) < Tiny ? 0 : value;

    private readonly record struct Update(int Place, double Inverse, Term[] Others);

    private sealed record Triangles(
        int[] Rows, int[] Places, double[] Inverses, SparseLines Lower, SparseLines Upper, SparseLines LowerRows, SparseLines UpperRows);
}
