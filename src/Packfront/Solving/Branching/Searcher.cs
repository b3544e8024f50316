namespace Packfront.Solving.Branching;

/// <summary>One line of work, which one thread runs at a time: a surveyor, and the tree that it feeds.</summary>
internal sealed class Searcher
{
    private const long StepsBetweenLooks = 200_000;

    private readonly Scratch scratch;

    public Searcher(int goals, int columns, List<long> sharedPoints, long mostBytes, Tactics tactics)
    {
        scratch = new Scratch(tactics);
        Finds = new Finds(goals, sharedPoints);
        Costs = new PseudoCosts(columns);
        Tree = new Tree(goals, scratch, Finds, Costs, mostBytes);
        Surveyor = new Surveyor(goals, scratch, Finds, Tree);
    }

    public Finds Finds { get; }

    public PseudoCosts Costs { get; }

    public Tree Tree { get; }

    public Surveyor Surveyor { get; }

    public long Steps => scratch.Steps;

    public long Bytes => Tree.Bytes + Surveyor.Bytes;

    public bool IsBusy => Tree.OpenNodes > 0 || Surveyor.HasWork;

    public void Run(long steps, Wave wave, Deadline deadline)
    {
        for (var end = Steps + steps; IsBusy && Steps < end && !deadline.HasPassed;)
        {
            for (var look = Math.Min(end, Steps + StepsBetweenLooks); IsBusy && Steps < look;)
            {
                if (Tree.OpenNodes > 0)
                {
                    Tree.Step();
                }
                else
                {
                    Surveyor.Step(wave);
                }
            }
        }
        Tree.ForgetOwnFinds();
    }
}
