using IdfRaster.Frequency;

namespace IdfRaster.Tests.Frequency;

internal static class Draws
{
    public static Sample From(Distribution law, int years, Random random) =>
        new(Enumerable.Range(0, years).Select(_ => law.Draw(random)));
}
