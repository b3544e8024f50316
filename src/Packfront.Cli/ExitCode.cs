namespace Packfront.Cli;

/// <summary>The exit codes of the command contract.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int Bug = 1;
    public const int BadInput = 2;
    public const int Infeasible = 3;
    public const int NoPlanInTime = 4;
    public const int Interrupted = 130;
}
