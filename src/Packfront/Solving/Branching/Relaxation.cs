using Packfront.Solving.Branching.Simplex;

namespace Packfront.Solving.Branching;

/// <summary>A node's linear relaxation: how far beyond a corner, along a fixed direction, fractional plans can go.</summary>
/// <remarks>
/// It maximises <c>t</c> subject to <c>goals ≥ corner + t·direction</c>, so a negative objective says that the corner is out of reach, and
/// another corner only changes bounds. It starts on a dense tableau, which a row enters once it is violated. If that grows large it starts
/// again on a sparse one, with every row, until enough is fixed for a dense one.
/// </remarks>
internal sealed class Relaxation
{
    /// <summary>Enough to break ties between costs, and too little to matter to a bound.</summary>
    private const double Perturbation = 1e-10;

    /// <summary>With no more rows than this, keeping a loose one costs less than looking for violations.</summary>
    private const int FewRows = 40;

    /// <summary>A sparse tableau turns dense only at this share of the size at which a dense one turns sparse.</summary>
    private const double Hysteresis = 0.5;

    /// <summary>What a sparse tableau costs however small it is, in terms of the program.</summary>
    private const double SparseOverhead = 10_000;

    private readonly Domain domain;
    private readonly Scratch scratch;
    private readonly Variables variables;
    private readonly RowAdder rows;
    private readonly Shrinker shrinker;
    private double[] direction = [];

    /// <summary>Whether every row that can be broken is in the tableau.</summary>
    private bool isComplete;

    public Relaxation(Domain domain, Scratch scratch)
    {
        (this.domain, this.scratch) = (domain, scratch);
        Simplex = new TableauSimplex(scratch);
        variables = new Variables(domain, Simplex, scratch);
        rows = new RowAdder(domain, variables, Simplex.Cells, scratch);
        shrinker = new Shrinker(domain, variables, Simplex, scratch);
    }

    public TableauSimplex Simplex { get; }

    public Tableau Tableau => Simplex.Tableau;

    public bool IsSparse => Tableau is SparseTableau;

    private Subprogram Program => domain.Program;

    /// <summary>Beyond this, a dense tableau is the slower.</summary>
    private double MostCells => scratch.MostCellsPerTerm * (SparseOverhead + Program.Entries + Program.Columns + Program.Rows.Length);

    /// <summary>Starts afresh from the basis that maximises the first goal.</summary>
    public void Reset(double[] newDirection)
    {
        direction = newDirection;
        StartWithGoals();
        isComplete = Program.Rows.Length <= FewRows && Program.Rows.Length * Tableau.Width < MostCells;
        if (isComplete)
        {
            rows.AddAll();
        }
    }

    public void CopyFrom(Relaxation other)
    {
        Simplex.CopyFrom(other.Simplex);
        (direction, isComplete) = (other.direction, other.isComplete);
    }

    /// <summary>Call it when the program has gained rows. The tableau must be dense.</summary>
    public void ExpectRows() => isComplete = false;

    public void AimAt(long[] corner, Wave wave)
    {
        var tableau = Tableau;
        foreach (ref var variable in tableau.Basic)
        {
            if (variables.IsGoal(variable.Id))
            {
                variable.Lower = wave.AimOf(corner, ~variable.Id) / Program.ScaleOf(~variable.Id);
            }
        }
        var nonbasic = tableau.Nonbasic;
        for (var column = 0; column < nonbasic.Length; column++)
        {
            ref var variable = ref nonbasic[column];
            if (variables.IsGoal(variable.Id))
            {
                variable.Lower = wave.AimOf(corner, ~variable.Id) / Program.ScaleOf(~variable.Id);
                tableau.Move(column, variable.Lower);
            }
        }
    }

    /// <summary>Takes over the domain's bounds. A dense tableau drops the nonbasic columns that they fix.</summary>
    public void FollowDomain()
    {
        var tableau = Tableau;
        for (var column = tableau.Width - 1; column >= 0; column--)
        {
            ref var variable = ref tableau.Nonbasic[column];
            if (tableau.Directions[column] == 0 || variables.IsGoal(variable.Id))
            {
                continue;
            }

            variables.SetBounds(ref variable);
            tableau.Move(column, tableau.Directions[column] > 0 ? variable.Lower : variable.Upper);
            if (variable.Lower == variable.Upper)
            {
                Fix(column);
            }
        }
        foreach (ref var variable in tableau.Basic)
        {
            if (!variables.IsGoal(variable.Id))
            {
                variables.SetBounds(ref variable);
            }
        }
        scratch.Steps += 2 * (tableau.Width + tableau.Height);
    }

    public SimplexOutcome Solve(int mostPivots, double cutoff)
    {
        var outcome = Simplex.Solve(mostPivots, cutoff);
        if (outcome != SimplexOutcome.Optimal || isComplete || !rows.AddViolated())
        {
            return outcome;
        }

        if ((long)Tableau.Height * Tableau.Width > MostCells)
        {
            StartWithGoals();
            Simplex.UseSparse(rows.AddAllTo);
            isComplete = true;
        }
        return SimplexOutcome.Unfinished;
    }

    /// <summary>Drops what the children are unlikely to need. The solution must be optimal.</summary>
    public void Shrink()
    {
        if (!IsSparse)
        {
            shrinker.Shrink(keepsRows: isComplete);
        }
        else if (shrinker.CellsIfDense() < Hysteresis * MostCells)
        {
            shrinker.MakeDense();
            isComplete = false;
        }
    }

    /// <summary>Each column's value in the current solution, unscaled. Valid until the next call.</summary>
    public Span<double> Values() => variables.Values();

    /// <summary>An equation stays, since certificates need its price.</summary>
    private void Fix(int column)
    {
        if (Tableau is DenseTableau cells && cells.Nonbasic[column].Id >= 0)
        {
            cells.DropColumn(column);
        }
        else
        {
            Tableau.Directions[column] = 0;
        }
    }

    private void StartWithGoals()
    {
        domain.Ties.AddAll(domain);
        var leaders = Array.FindAll(Integers.Below(Program.Columns), domain.IsFreeLeader);
        var cells = Simplex.UseDense();
        cells.Clear(leaders.Length + 1);
        for (var column = 0; column < leaders.Length; column++)
        {
            ref var variable = ref cells.Nonbasic[column];
            variable = new Tableau.Variable { Id = leaders[column] };
            variables.SetBounds(ref variable);
            (variable.Value, cells.Directions[column]) = (variable.Lower, 1);
        }

        // The last column is t, until it changes places with the first goal and its row becomes the objective.
        var last = leaders.Length;
        cells.Nonbasic[last] = new Tableau.Variable { Id = ~0 };
        rows.AddGoals();
        for (var goal = 0; goal < Program.Goals; goal++)
        {
            cells.RowAt(goal)[last] = -direction[goal] / Program.ScaleOf(goal);
        }
        cells.Costs[last] = 1;
        cells.Pivot(0, last);
        cells.DropRow(0);
        cells.Directions[last] = 1;
        MoveToBestBounds(cells, last);
        scratch.Steps += 4L * (Program.Columns + Program.Rows.Length);
    }

    private static void MoveToBestBounds(DenseTableau cells, int columns)
    {
        for (var column = 0; column < columns; column++)
        {
            if (cells.Costs[column] > 0)
            {
                cells.Directions[column] = -1;
                cells.Move(column, cells.Nonbasic[column].Upper);
            }
            cells.Costs[column] -= cells.Directions[column] * Perturbation * (1 + (column * 0.6180339887 % 1));
        }
    }
}
