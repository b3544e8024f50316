using Google.OrTools.Sat;

namespace Packfront.CpSat.Programs;

/// <summary>Rows over binary items, translated for CP-SAT once and solved many times, on any number of threads at once.</summary>
/// <remarks>Each solve has one thread and a limit on work, not on time, so the same question always gets the same answer.</remarks>
internal sealed class BinaryProgram(int items, IReadOnlyList<Row> rows, Watchdog watchdog, double firstWork = 1)
{
    /// <summary>
    /// Left to itself, CP-SAT would take over Ctrl-C.
    /// The second level puts rules into the linear relaxation, which otherwise holds the limits alone.
    /// </summary>
    private const string Always = "catch_sigint_signal:false linearization_level:2";

    /// <summary>Presolve, symmetry and parallel search have each given false proofs. See <c>docs/method.md</c>.</summary>
    private const string Trusted = "cp_model_presolve:false symmetry_level:0 num_workers:1";

    /// <summary>Most questions are over before probing and cuts would have paid for themselves.</summary>
    private const string Light = "cut_level:0 cp_model_probing_level:0";

    /// <summary>For a single try, as in a clash. The relaxation of all the rows at once usually settles it.</summary>
    private const string Whole = "add_lp_constraints_lazily:false cp_model_probing_level:0";

    /// <summary>What a deterministic second of CP-SAT takes, and what loading a column or a row does, in the steps of a stage.</summary>
    private const double StepsPerWork = 500_000_000;
    private const long StepsToLoad = 3000;

    private readonly CpModelProto shared = Constraints.ModelOf(items, rows);
    private long steps;

    /// <summary>The work of all its solves so far.</summary>
    public long Steps => steps;

    /// <exception cref="CpSatException">CP-SAT will not load, or its answer is shown to be false.</exception>
    public Answer Solve(Question question)
    {
        var answer = Ask(question);
        Audit.Check(rows, question, answer);
        return answer;
    }

    private Answer Ask(Question question)
    {
        var unit = Integers.CommonFactor(question.Objective?.Values ?? []);
        var (members, values) =
            (question.Objective?.Columns ?? [], Array.ConvertAll(question.Objective?.Values ?? [], value => value / unit));
        question = question with { Slack = question.Slack / unit };
        var answer = Coefficients.Fit(values) ? Maximize(question, members, values) : MaximizeByDigits(question, members, values);
        if (answer is not { Selection: not null, Unreachable: { } unreachable })
        {
            return answer;
        }

        var bound = Math.Min(unreachable - 1, Coefficients.HighestOf(values)) * unit;
        return answer with { Unreachable = bound == long.MaxValue ? null : bound + 1 };
    }

    private Answer Maximize(Question question, int[] members, long[] values)
    {
        var model = ModelOf(question);
        if (members.Length > 0)
        {
            // CP-SAT minimises.
            model.Model.Objective = new CpObjectiveProto { Vars = { members }, Coeffs = { values.Select(value => -value) } };
        }
        return Run(model, question, Coefficients.HighestOf(values));
    }

    /// <summary>Finds the total's best high digit and then, unless the slack covers any, its best low digit.</summary>
    private Answer MaximizeByDigits(Question question, int[] members, long[] values)
    {
        var (sum, model) = (new WideSum(members, values), ModelOf(question));
        var (least, most) = (Coefficients.LowestOf(values) >> WideSum.Shift, Coefficients.HighestOf(values) >> WideSum.Shift);
        WideSum.MaximizeRoom(model.Model, sum.AddAtLeast(model.Model, least * WideSum.Base).High, most - least);
        var coarse = Run(model, question with { Slack = Math.Max(0, (question.Slack >> WideSum.Shift) - 1) }, most - least);
        if (coarse is not { Selection: not null, Unreachable: { } highDigits })
        {
            return coarse;
        }

        var floor = (least + highDigits - 1) * WideSum.Base;
        long? Past(long lowDigits) => floor > long.MaxValue - lowDigits ? null : floor + lowDigits;
        if (!coarse.IsFinished || question.Slack >= WideSum.Base)
        {
            return coarse with { Unreachable = Past(WideSum.Base) ?? PastAll(values) };
        }

        model = ModelOf(question with { Hint = coarse.Selection });
        WideSum.MaximizeRoom(model.Model, sum.AddAtLeast(model.Model, floor).Low, WideSum.Base - 1);
        var fine = Run(model, question, WideSum.Base - 1);
        if (fine.IsInfeasible)
        {
            throw CpSatException.Refuted("a bound that a known plan passes");
        }
        return new Answer(fine.Selection ?? coarse.Selection, Past(fine.Unreachable ?? WideSum.Base) ?? PastAll(values), fine.IsFinished);
    }

    private static long? PastAll(long[] values) => Coefficients.HighestOf(values) is var highest and < long.MaxValue ? highest + 1 : null;

    private CpModel ModelOf(Question question)
    {
        var model = new CpModel();
        model.Model.Variables.AddRange(shared.Variables);
        model.Model.Constraints.AddRange(shared.Constraints);
        Constraints.Add(model.Model, question.Rows);
        if (question.Hint is { } hint)
        {
            var all = Enumerable.Range(0, items);
            model.Model.SolutionHint = new PartialVariableAssignment
            {
                Vars = { all },
                Values = { all.Select(item => Bits.Has(hint, item) ? 1L : 0) },
            };
        }
        return model;
    }

    /// <returns>An answer in the units of the model's own objective, which is at most <paramref name="highest"/>.</returns>
    private Answer Run(CpModel model, Question question, long highest)
    {
        var effort = question.Tries is { } tries
            ? FormattableString.Invariant($"{(tries % 2 == 0 ? Light : "")} ")
                + FormattableString.Invariant($"max_deterministic_time:{firstWork * Math.Pow(3, Math.Min(tries, 100)):R}")
            : Whole;
        var parameters = FormattableString.Invariant($"{Always} {Trusted} {effort} absolute_gap_limit:{question.Slack}");
        var response = watchdog.Solve(model, parameters);
        Interlocked.Add(ref steps, (long)((response?.DeterministicTime ?? 0) * StepsPerWork) + (StepsToLoad * (items + rows.Count)));
        return response?.Status switch
        {
            null or CpSolverStatus.Unknown => Answer.Unknown,
            CpSolverStatus.Infeasible => Answer.Infeasible,
            CpSolverStatus.Optimal or CpSolverStatus.Feasible =>
                new Answer(
                    SelectionOf(response),
                    (long)Math.Ceiling(Math.Min(-response.BestObjectiveBound, highest)) + 1,
                    response.Status == CpSolverStatus.Optimal),
            _ => throw new InvalidOperationException($"CP-SAT refused a model: {response.SolutionInfo}"),
        };
    }

    private ulong[] SelectionOf(CpSolverResponse response)
    {
        var selection = new ulong[Bits.WordsFor(items)];
        foreach (var item in Enumerable.Range(0, items).Where(item => response.Solution[item] != 0))
        {
            Bits.Flip(selection, item);
        }
        return selection;
    }
}
