using Packfront.Programs;

namespace Packfront.Solving.Branching;

/// <summary>The whole program as the branching stages see it. They share it, so that it is prepared once.</summary>
internal sealed class RootProgram
{
    /// <summary>A new direction makes every relaxation start afresh, so it waits until a range has changed by this factor.</summary>
    private const double Turn = 1.1;

    private readonly SearchState state;
    private readonly Lazy<Subprogram?> program;
    private Wave? last;

    public RootProgram(SearchState state) => (this.state, program) = (state, new Lazy<Subprogram?>(Prepare));

    /// <summary>Null if propagation alone shows that there is no solution.</summary>
    public Subprogram? Program => program.Value;

    /// <summary>What branching has proven of each goal's best. The state's bounds may rest on a back end, and be retracted.</summary>
    public long[] GoalBounds => field ??= [.. state.Ceilings];

    /// <summary>A wave in about the direction of the front's present ranges.</summary>
    public Wave NewWave()
    {
        var wave = last ??= FirstWave();
        if (state.Solutions.Count < 2)
        {
            return wave;
        }

        var goals = Integers.Below(state.Goals);
        var ranges = Array.ConvertAll(goals, goal => Math.Max(wave.Grains[goal], state.Solutions.Ranges[goal]));
        var turns = Array.Exists(goals, goal => Math.Max(ranges[goal] / wave.Direction[goal], wave.Direction[goal] / ranges[goal]) > Turn);
        return last = wave with { Ranges = ranges, Direction = turns ? ranges : wave.Direction };
    }

    private Wave FirstWave()
    {
        var (sizes, grains, direction) = (new double[state.Goals], new double[state.Goals], new double[state.Goals]);
        for (var goal = 0; goal < state.Goals; goal++)
        {
            var span = 1.0 + state.Ceilings[goal] - state.Floors[goal];
            sizes[goal] = Program!.Spans[goal] + Math.Abs(state.Floors[goal]) + Math.Abs(state.Ceilings[goal]) + span;
            grains[goal] = Math.Max(1, (Program.Spans[goal] - Math.Abs(Program.GoalOffsets[goal])) / Math.Max(1, Program.Units[goal] - 1));
            direction[goal] = Math.Max(grains[goal], span / 8);
        }
        return new Wave(state.Floors, state.Ceilings, sizes, grains, direction, new GoalLattice(Program!));
    }

    /// <summary>The goals, the rows, and the slab if there is one.</summary>
    private Row[] AllRows()
    {
        var goals = Array.ConvertAll(state.Program.Goals, values =>
        {
            var columns = Array.FindAll(Integers.Below(values.Length), column => values[column] != 0);
            return new Row(columns, Array.ConvertAll(columns, column => values[column]), long.MinValue, long.MaxValue);
        });
        var constant = state.Program.GoalConstants[0];
        Row[] slab = state.Slab is null ? [] : [goals[0] with { Least = state.Floors[0] - constant, Most = state.Ceilings[0] - constant }];
        return [.. goals, .. state.Program.Rows, .. slab];
    }

    private Subprogram? Prepare()
    {
        var (whole, scratch) = (state.Program, new Scratch(state.Tactics));
        var domain = new Domain(scratch);
        var columns = Integers.Below(whole.Columns);
        domain.Reset(new Subprogram(columns, new long[whole.Columns], whole.Upper, AllRows(), whole.GoalConstants));
        for (var column = 0; column < whole.Columns; column++)
        {
            KeepToPresolve(domain, column);
        }
        if (!domain.Propagate())
        {
            return null;
        }

        // The last two only tighten, so they can be left out once the time is up.
        var tightened = Restriction.Of(domain, scratch);
        tightened = state.Deadline.HasPassed ? tightened : Cliques.Merge(tightened);
        return state.Deadline.HasPassed ? tightened : Choices.Name(tightened);
    }

    private void KeepToPresolve(Domain domain, int column)
    {
        var (digits, lower, width) = (state.Program.Digits, 0L, 0L);
        for (var place = 0; place < digits.CountOf(column); place++)
        {
            var digit = digits.FirstOf(column) + place;
            lower += Bits.Has(state.Presolve.FixedIn, digit) ? digits.WorthOf(column, place) : 0;
            width += state.Presolve.IsSettled[digit] ? 0 : digits.WorthOf(column, place);
        }
        if (width < domain.Bounds[column].Width)
        {
            domain.Narrow(column, lower, lower + width);
        }
    }
}
