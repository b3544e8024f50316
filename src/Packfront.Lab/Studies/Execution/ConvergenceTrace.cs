using Packfront.Indicators;

namespace Packfront.Lab.Studies;

/// <summary>Watches a trial, and takes a <see cref="Checkpoint"/> at fixed shares of its budget.</summary>
internal sealed class ConvergenceTrace
{
    private const int MostUnsiftedValues = 1 << 20;
    private static readonly double[] Shares = [0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.75, double.PositiveInfinity];

    private readonly Trial trial;
    private readonly RunInstance instance;
    private readonly List<Checkpoint> checkpoints = [];
    private List<double> values = [];
    private int siftedValues;

    public ConvergenceTrace(Trial trial, RunInstance instance)
    {
        (this.trial, this.instance) = (trial, instance);
        trial.OnEvaluated = Add;
    }

    /// <summary>The processor time that watching took, which is not the algorithm's.</summary>
    public double Seconds { get; private set; }

    public Checkpoint[] Finish()
    {
        Sift(isCheckpoint: checkpoints is not [.., var last] || last.Evaluations < trial.Spent);
        return [.. checkpoints];
    }

    private void Add(Candidate candidate)
    {
        values.AddRange(candidate.Point);
        var isDue = trial.Spent >= Shares[checkpoints.Count] * trial.Budget;
        if (isDue || values.Count - siftedValues > MostUnsiftedValues)
        {
            Sift(isDue);
        }
    }

    private void Sift(bool isCheckpoint)
    {
        var started = ThreadClock.Seconds;
        var front = Covering.NonDominated(new PointSet([.. values], instance.Senses));
        (values, siftedValues) = ([.. front.Values], front.Values.Length);
        if (isCheckpoint)
        {
            checkpoints.Add(new Checkpoint(trial.Spent, instance.HypervolumeOf(front)));
        }
        Seconds += ThreadClock.Seconds - started;
    }
}
