using System.Collections;

namespace Packfront;

/// <summary>A scoped limit's values as one for each item, without storing the zeros: a limit per group would otherwise cost groups × items.</summary>
internal sealed class ScopedValues(LimitScope scope, decimal[] values) : IReadOnlyList<decimal>
{
    public int Count => scope.Items;

    public decimal this[int index] => index < 0 || index >= Count ? throw new ArgumentOutOfRangeException(nameof(index))
        : Array.BinarySearch(scope.Members, index) is var at and >= 0 ? values[at]
        : 0;

    public IEnumerator<decimal> GetEnumerator()
    {
        for (int item = 0, at = 0; item < Count; item++)
        {
            yield return at < values.Length && scope.Members[at] == item ? values[at++] : 0;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
