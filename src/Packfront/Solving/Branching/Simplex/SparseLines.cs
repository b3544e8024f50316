namespace Packfront.Solving.Branching.Simplex;

/// <summary>Sparse rows, or columns, end to end. Immutable.</summary>
/// <param name="starts">Where each line's terms begin, and then where the last one's end.</param>
/// <param name="terms">The terms of all lines.</param>
internal sealed class SparseLines(int[] starts, Term[] terms)
{
    public int Count => starts.Length - 1;

    public int Terms => terms.Length;

    public ReadOnlySpan<Term> this[int line] => terms.AsSpan(starts[line], unchecked(starts[line + 1] - starts[line]));

    public SparseLines Renumbered(int[] newIndexes) =>
        new(starts, Array.ConvertAll(terms, term => term with { Index = newIndexes[term.Index] }));

    /// <summary>The same matrix by its other lines, of which there are so many.</summary>
    public SparseLines Transposed(int count)
    {
        var (ends, crossing) = (new int[count + 1], new Term[terms.Length]);
        foreach (var term in terms)
        {
            ends[term.Index]++;
        }
        for (var line = 0; line < count; line++)
        {
            ends[line + 1] += ends[line];
        }
        for (var line = Count - 1; line >= 0; line--)
        {
            foreach (var term in this[line])
            {
                crossing[--ends[term.Index]] = new Term(line, term.Value);
            }
        }
        return new SparseLines(ends, crossing);
    }

    /// <summary>Collects lines, a term at a time.</summary>
    internal sealed class Builder
    {
        private readonly List<int> starts = [0];
        private readonly List<Term> terms = [];

        public void Add(Term term) => terms.Add(term);

        public void AddLine(ReadOnlySpan<Term> line)
        {
            terms.AddRange(line);
            EndLine();
        }

        public void EndLine() => starts.Add(terms.Count);

        /// <summary>Leaves the builder empty.</summary>
        public SparseLines Take()
        {
            var lines = new SparseLines([.. starts], [.. terms]);
            starts.RemoveRange(1, starts.Count - 1);
            terms.Clear();
            return lines;
        }
    }
}
