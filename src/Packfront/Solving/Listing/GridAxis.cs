namespace Packfront.Solving.Listing;

/// <summary>How a grid divides one row's slack.</summary>
/// <param name="Lane">The row's lane.</param>
/// <param name="Least">The least change that any set makes to it, where the first cell begins.</param>
/// <param name="Shift">A cell is two to the power of this wide.</param>
/// <param name="Cells">The number of cells along the axis.</param>
/// <param name="Step">How far apart neighbours along the axis are in the grid's numbering.</param>
/// <param name="Price">The rescaled loss for a unit of slack.</param>
internal readonly record struct GridAxis(int Lane, long Least, int Shift, int Cells, int Step, double Price)
{
    /// <summary>How many cells of slack a unit of loss pays for.</summary>
    public double CellsPerLoss { get; } = 1 / Math.ScaleB(Price, Shift);
}
