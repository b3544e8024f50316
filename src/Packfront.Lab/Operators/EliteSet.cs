using System.Runtime.InteropServices;

namespace Packfront.Lab.Operators;

/// <summary>Copies of mutually non-dominated candidates, one for each point. A removed member's storage is used again.</summary>
internal sealed class EliteSet(Knapsack knapsack)
{
    private readonly List<Candidate> storage = [];

    public int Count { get; private set; }

    public Span<Candidate> Members => CollectionsMarshal.AsSpan(storage)[..Count];

    public void Clear() => Count = 0;

    public bool Covers(Candidate candidate)
    {
        foreach (var member in Members)
        {
            if (member.Covers(candidate))
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>True if it removed any.</summary>
    public bool RemoveCoveredBy(Candidate candidate)
    {
        var members = Members;
        for (var index = members.Length - 1; index >= 0; index--)
        {
            if (candidate.Covers(members[index]))
            {
                RemoveAt(index);
            }
        }
        return Count < members.Length;
    }

    /// <summary>Adds a copy of a candidate that is known neither to cover a member nor to be covered.</summary>
    public void Append(Candidate candidate)
    {
        if (Count == storage.Count)
        {
            storage.Add(new Candidate(knapsack));
        }
        storage[Count++].CopyFrom(candidate);
    }

    public void Offer(Candidate candidate)
    {
        if (!Covers(candidate))
        {
            RemoveCoveredBy(candidate);
            Append(candidate);
        }
    }

    /// <summary>The last member takes its place.</summary>
    public void RemoveAt(int index)
    {
        Count--;
        (storage[index], storage[Count]) = (storage[Count], storage[index]);
    }
}
