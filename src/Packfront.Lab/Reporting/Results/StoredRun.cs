using Packfront.Indicators;
using Packfront.Lab.Studies;

namespace Packfront.Lab.Reporting;

/// <summary>A run from the store. Its points stay packed, since a study's would not all fit in memory.</summary>
internal sealed class StoredRun(RunKey key, RunOutcome outcome, Sense[] senses)
{
    private readonly WeakReference<PointSet?> unpacked = new(null);
    private readonly WeakReference<Covering?> indexed = new(null);

    public RunKey Key => key;

    public RunOutcome Outcome => outcome;

    public PointSet Points => Recalled(unpacked, () => PackedPoints.Unpack(outcome.Points, outcome.Count, senses));

    public Covering Covering => Recalled(indexed, () => new Covering(Points));

    private static T Recalled<T>(WeakReference<T?> memory, Func<T> make)
        where T : class
    {
        if (!memory.TryGetTarget(out var value))
        {
            memory.SetTarget(value = make());
        }
        return value;
    }
}
