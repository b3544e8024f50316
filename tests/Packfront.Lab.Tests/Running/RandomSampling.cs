namespace Packfront.Lab.Tests.Running;

/// <summary>The plug-in of docs/algorithms.md, which uses only the public interface.</summary>
internal sealed class RandomSampling : IAlgorithm
{
    public string Name => "random-sampling";

    public void Run(Trial trial)
    {
        var candidate = trial.NewCandidate();
        while (true)
        {
            for (var item = 0; item < trial.Problem.Items.Count; item++)
            {
                if (trial.Random.Next(2) == 0)
                {
                    candidate.Flip(item);
                }
            }
            trial.Repair(candidate);
            if (!trial.TryEvaluate(candidate))
            {
                return;
            }
            trial.Report(candidate);
        }
    }
}
