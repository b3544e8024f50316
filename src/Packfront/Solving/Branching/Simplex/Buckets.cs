namespace Packfront.Solving.Branching.Simplex;

/// <summary>Lines filed by how many terms they have left, so that a shortest one is found at once.</summary>
internal sealed class Buckets
{
    /// <summary>Longer lines share the last bucket.</summary>
    private const int Longest = 63;
    private const int None = -1;

    private readonly int[] firsts = new int[Longest + 1];
    private Link[] links = [];

    public int Shortest => firsts[firsts.AsSpan().IndexOfAnyExcept(None)];

    public int LengthOf(int line) => links[line].Length;

    public void Clear(int lines)
    {
        links = links.Length < lines ? new Link[lines] : links;
        firsts.AsSpan().Fill(None);
    }

    public void Add(int line, int length)
    {
        ref var first = ref firsts[Math.Min(length, Longest)];
        links[line] = new Link(length, None, first);
        if (first != None)
        {
            links[first].Previous = line;
        }
        first = line;
    }

    public void Remove(int line)
    {
        var (length, previous, next) = links[line];
        (previous == None ? ref firsts[Math.Min(length, Longest)] : ref links[previous].Next) = next;
        if (next != None)
        {
            links[next].Previous = previous;
        }
    }

    public void Lengthen(int line, int change)
    {
        Remove(line);
        Add(line, links[line].Length + change);
    }

    private struct Link(int length, int previous, int next)
    {
        public int Length = length;
        public int Previous = previous;
        public int Next = next;

        public readonly void Deconstruct(out int terms, out int before, out int after) => (terms, before, after) = (Length, Previous, Next);
    }
}
