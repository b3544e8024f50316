namespace Packfront.Lab.Operators;

/// <summary>MOHEDA's repair: drops chosen items, each as likely as any other, until the candidate fits.</summary>
internal static class RandomRepair
{
    public static void Apply(Candidate candidate, SeededRandom random)
    {
        while (!candidate.IsFeasible)
        {
            candidate.Flip(ItemPicker.Any(candidate, chosen: true, random));
        }
    }
}
