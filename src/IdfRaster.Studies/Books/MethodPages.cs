using IdfRaster.Methods;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Sheets;
using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>The pages on data, method and limits, from the record of the maps. They end with the signatures.</summary>
internal sealed class MethodPages(AtlasPlan plan, MapBase map, Message? placesCredit)
{
    private const float HeadingWidth = 96;
    private const int SignersAcross = 3;

    private static readonly Lettering Heading = new(10.5f, Inks.Accent, IsBold: true);
    private static readonly Lettering Body = new(8.8f, Inks.Text);
    private static readonly Lettering Caution = new(8.8f, Inks.NoticeText, IsBold: true);

    private readonly SKRect room = map.Layout.PlainBody;
    private readonly Language language = plan.Language;

    public Chapter ToChapter()
    {
        var manifest = plan.Maps.Manifest;
        var choice = manifest.Provenance.Method;
        var caution = plan.Cautions.Of(manifest.Layers);
        var method = MethodCatalogue.All(series: choice.Series ?? Series.Partial)
            .FirstOrDefault(known => known.Name == choice.Name);
        Block[] blocks =
        [
            .. Section(
                BookMessages.ReadingHeading,
                [BookMessages.WhatIsShown, BookMessages.WhatAPeriodMeans, BookMessages.OneFigure]),
            .. Section(
                BookMessages.DataHeading,
                [
                    plan.Sources.All,
                    plan.Gauges is null ? BookMessages.NoGaugeList : null,
                    .. plan.LeftOut,
                    Message.Join(Outlines(), placesCredit),
                ]),
            .. Section(
                BookMessages.MethodHeading,
                [
                    choice.Description,
                    method is null ? null : BookMessages.Formula(method.Formula),
                    method is null ? null : BeyondADay(method),
                    map.Layout.GridDescription,
                    plan.Comparison is { } comparison ? Message.Verbatim(comparison) : null,
                ]),
            .. Section(
                BookMessages.LimitsHeading,
                [
                    caution,
                    plan.FlagsWithFarCells is null ? null : BookMessages.Hatching(plan.FarGround),
                    .. manifest.Warnings.Select(warning => warning.Text),
                    BookMessages.AreEstimates,
                    BookMessages.ArePointValues,
                    choice.ClimateFactor == 1 ? BookMessages.AssumeSteadyClimate : null,
                ],
                stressed: caution),
            .. plan.Imprint.Signers.Chunk(SignersAcross).Select(Signatures),
        ];
        string title = BookMessages.MethodTitle.In(language);
        return new Chapter(title, Block.Flow(title, BookMessages.MethodSubtitle.In(language), blocks, room));
    }

    private Message? BeyondADay(Method method)
    {
        var longest = plan.Maps.RainLayers.MaxBy(layer => layer.DurationMin)!;
        return plan.Cautions.Behind([longest]).Any(input => input.IsFrom(Setting.TenDayRatio))
            ? BookMessages.BeyondADay(new LongRain(method).Formula)
            : null;
    }

    private Message? Outlines()
    {
        string[] files =
        [
            .. plan.Lines.Prepend(plan.AreasAreMask ? null : plan.Outlines)
                .Select(layer => Path.GetFileName(layer?.Name)).OfType<string>(),
        ];
        return files.Length == 0 ? null : BookMessages.DrawnFrom(files);
    }

    /// <summary>Paragraphs, with their heading in the margin.</summary>
    private IEnumerable<Block> Section(Message heading, IEnumerable<Message?> paragraphs, Message? stressed = null)
    {
        float left = room.Left + HeadingWidth;
        yield return new Block(0, (canvas, top) => Heading.Draw(canvas, heading.In(language), room.Left, top + Body.Size))
        {
            KeepsWithNext = true,
        };

        // Signatures are never left alone on a page.
        bool isSigned = heading.Equals(BookMessages.LimitsHeading) && plan.Imprint.Signers.Count > 0;
        Message[] shown = [.. paragraphs.OfType<Message>().Where(words => words.English.Length > 0)];
        foreach (var paragraph in shown)
        {
            var lettering = paragraph.Equals(stressed) ? Caution : Body;
            foreach (string line in lettering.Wrap(paragraph.In(language), room.Right - left))
            {
                yield return new Block(lettering.Leading, (canvas, top) => lettering.DrawLines(canvas, [line], left, top))
                {
                    KeepsWithNext = true,
                };
            }

            yield return Block.Gap(4) with { KeepsWithNext = isSigned && paragraph == shown[^1] };
        }

        yield return Block.Gap(7) with { KeepsWithNext = isSigned };
    }

    private Block Signatures(string[] signers) => new(78, (canvas, top) =>
    {
        float width = room.Width / SignersAcross;
        foreach (var (index, signer) in signers.Index())
        {
            float middle = room.MidX + (width * (index - ((signers.Length - 1) / 2f)));
            canvas.DrawRule(middle - (width / 2) + 12, middle + (width / 2) - 12, top + 40, Inks.Text);
            var (lettering, lines) = (Body with { Size = 8 }).Fit(signer, width - 24, 3);
            foreach (var (row, line) in lines.Index())
            {
                lettering.Draw(canvas, line, middle, top + 51 + (row * lettering.Leading), SKTextAlign.Center);
            }
        }
    });
}
