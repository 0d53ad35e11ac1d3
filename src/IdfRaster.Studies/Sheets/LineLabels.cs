using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>Writes labels along lines, where they run straight enough and there is room.</summary>
/// <param name="space">The room that is left.</param>
/// <param name="lettering">That of every label.</param>
/// <param name="isShown">Whether a line can be seen at a point.</param>
internal sealed class LineLabels(LabelSpace space, Lettering lettering, Func<SKPoint, bool> isShown)
{
    /// <summary>In points: from one try to the next along a line, and between two labels that say the same.</summary>
    private const float Step = 5;
    private const float Apart = 130;

    /// <summary>The least ratio of a label's chord to the length of line under it.</summary>
    private const float Straight = 0.88f;

    private readonly List<(string Text, SKPoint Centre)> written = [];

    public void Draw(SKCanvas canvas, SKPath lines, string text)
    {
        float width = lettering.Width(text);
        using var measure = new SKPathMeasure(lines);
        do
        {
            for (float along = width / 2; along < measure.Length - (1.5f * width); along += Step)
            {
                TryDraw(canvas, text, width, measure.GetPosition(along), measure.GetPosition(along + width));
            }
        }
        while (measure.NextContour());
    }

    private void TryDraw(SKCanvas canvas, string text, float width, SKPoint from, SKPoint to)
    {
        var chord = to.X < from.X ? from - to : to - from;
        var centre = new SKPoint((from.X + to.X) / 2, (from.Y + to.Y) / 2);
        bool isRepeat = written.Exists(other => other.Text == text && SKPoint.Distance(other.Centre, centre) < Apart);
        if (chord.Length < Straight * width || isRepeat || !isShown(from) || !isShown(to))
        {
            return;
        }

        var turn = SKMatrix.CreateRotation(MathF.Atan2(chord.Y, chord.X), centre.X, centre.Y);
        if (space.TryTake(turn.MapRect(LabelSpace.Around(centre, width + 4, lettering.Size + 2))))
        {
            written.Add((text, centre));
            canvas.Save();
            canvas.Concat(turn);
            lettering.DrawWithHalo(canvas, text, centre);
            canvas.Restore();
        }
    }
}
