namespace IdfRaster.Text;

/// <summary>Breaks text into lines, at spaces where it can.</summary>
internal static class WordWrap
{
    /// <param name="text">One paragraph.</param>
    /// <param name="lettersThatFit">How many of a text's first letters a line has room for.</param>
    public static IEnumerable<string> Lines(string text, Func<string, int> lettersThatFit)
    {
        for (string rest = text.Trim(); rest.Length > 0;)
        {
            int fits = Math.Clamp(lettersThatFit(rest), 1, rest.Length);
            int space = fits < rest.Length ? rest.LastIndexOf(' ', fits) : -1;
            int end = space > 0 ? space : fits;
            yield return rest[..end];
            rest = rest[end..].TrimStart();
        }
    }
}
