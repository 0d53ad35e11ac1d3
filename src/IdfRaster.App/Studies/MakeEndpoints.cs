using IdfRaster.App.Hosting;
using IdfRaster.App.Maps;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;
using Microsoft.Extensions.DependencyInjection;

namespace IdfRaster.App.Studies;

/// <summary>What the screen "Make maps" calls.</summary>
internal static class MakeEndpoints
{
    /// <summary>All that a catalogue has.</summary>
    private static readonly Role[] PlaceRoles = [Role.Key, Role.Name, Role.Latitude, Role.Longitude, Role.Elevation];

    private static readonly Role[] RainRoles =
        [Role.Date, Role.Year, Role.Month, Role.Day, Role.Time, Role.Rain, Role.Intensity, Role.Duration, Role.ReturnPeriod];

    public static void AddTo(IServiceCollection services) => services
        .AddSingleton<Drafts>().AddSingleton<Uploads>().AddSingleton<StudyInputs>().AddSingleton<StudyStanding>()
        .AddSingleton<StudyRuns>().AddSingleton<StudyMaker>().AddSingleton<StudyGauges>();

    public static void Map(RouteGroupBuilder api)
    {
        var make = api.MapGroup("/make");
        make.MapGet("/options", (HttpContext http) => Options(http.Voice()));
        make.MapPost("/new", (NewStudy wanted, Drafts drafts) => new { Study = drafts.Create(wanted.Name, new StudyForm()) });
        make.MapPost("/sample", (HttpContext http, Drafts drafts) =>
            new { Study = SampleGauges.Begin(drafts, http.Voice().Language) });
        make.MapGet("/form", Form);
        make.MapGet("/files", Files);
        make.MapGet("/scene", Scene);
        make.MapPost("/form", (FormEdit edit, Drafts drafts, StudyRuns runs) =>
            runs.Edit(edit.Study, () => drafts.Edit(edit.Study, state => state.With(edit.Form ?? new(), edit.Lists ?? []))));
        make.MapPost("/rename", (Renaming renaming, Drafts drafts, StudyRuns runs) =>
        {
            runs.Forget(renaming.Study);
            return new { Study = drafts.Rename(renaming.Study, renaming.Name) };
        });
        make.MapPost("/run", (HttpContext http, NamedStudy named, StudyMaker maker) =>
            maker.Start(named.Study, http.Voice().Language));
        MapFiles(make);
    }

    private static void MapFiles(RouteGroupBuilder make)
    {
        make.MapPost("/upload", (NewUpload upload, Uploads uploads, StudyRuns runs) =>
        {
            runs.RequireIdle(upload.Study);
            return new { Id = uploads.Begin(upload.Study, upload.Files) };
        });
        make.MapPut("/file", (HttpContext http, string study, string id, string path, Uploads uploads) =>
            uploads.Receive(http, study, id, path));
        make.MapPost("/upload/finish", (SentUpload upload, Uploads uploads, StudyRuns runs) =>
        {
            runs.Forget(upload.Study);
            SameName? same = upload.Same is { } name ? Names.Choose<SameName>(name, AppMessages.BadRequest) : null;
            return new { Taken = uploads.Finish(upload.Study, upload.Id, same) };
        });
        make.MapPost("/upload/discard", (NamedStudy named, Uploads uploads, StudyRuns runs) =>
        {
            runs.RequireIdle(named.Study);
            uploads.Discard(named.Study);
        });
        make.MapPost("/remove", (Removal removal, Uploads uploads, StudyRuns runs) =>
        {
            runs.Forget(removal.Study);
            uploads.Remove(removal.Study, removal.Paths);
        });
    }

    private static object Options(Voice voice) => new
    {
        SentFile.MostBytes,
        SentFile.Limit,
        States = InputScene.States.Select(state => new { state.Value, state.Label }),
        Durations = RainModel.UsualDurations.Concat(TenDayRatio.UsualDurations).Select(duration => new
        {
            Value = NumberText.Format(duration.Minutes),
            Label = Figures.ShortDuration(duration.Minutes),
            IsUsual = !duration.IsBeyondADay,
        }),
        Periods = RainModel.DefaultPeriods.Select(period => NumberText.Format(period.Years))
            .Select(years => new { Value = years, Label = years, IsUsual = true }),
        Fields = AdvancedFields.In(voice),
        Roles = PlaceRoles.Concat(RainRoles).Append(Role.Unused)
            .Select(role => new { Value = role.Option, Label = role.Meaning.In(voice), IsOfRain = RainRoles.Contains(role) }),
    };

    private static object Form(HttpContext http, string study, Drafts drafts)
    {
        var state = drafts.Read(study);
        var form = state.Present;
        var voice = http.Voice();
        return new
        {
            State = form.State ?? "",
            form.Choices,
            Lists = TypedChoices.Lists.ToDictionary(list => list.TomlKey, list => TypedChoices.ItemsOf(list, form.TextOf(list))),
            Others = StudySettings.Saved.Where(setting => !AdvancedFields.Shows(setting) && form.TextOf(setting).Length > 0)
                .Select(setting => new { Label = FormChanges.LabelOf(setting).In(voice), Value = form.TextOf(setting) }),
            IsSample = SampleGauges.IsSample(form),
            CutUpload = state.Edits.Upload is { } upload ? StudioMessages.UploadUnfinished(upload.Files).In(voice) : "",
        };
    }

    private static object Files(HttpContext http, string study, Drafts drafts, StudyInputs inputs)
    {
        var state = drafts.Read(study);
        return new InputView(new StudyVoice(http.Voice(), state.Folder).Say).Of(state, inputs.Of(state, http.RequestAborted));
    }

    private static Scene Scene(HttpContext http, string? study, string? path, Drafts drafts, StudyInputs inputs)
    {
        if (string.IsNullOrEmpty(study))
        {
            return InputScene.Of(new StudyForm(), [], null);
        }

        var state = drafts.Read(study);
        var files = inputs.Of(state, http.RequestAborted);
        return InputScene.OfLayer(files.Find(file => file.Name == path), study, state.Present, http.Voice())
            ?? InputScene.Of(state.Present, files, path);
    }

    internal sealed record NewStudy(string Name);

    internal sealed record FormEdit(string Study, StudyForm? Form, Dictionary<string, ListEdit>? Lists);

    internal sealed record NewUpload(string Study, int Files);

    internal sealed record SentUpload(string Study, string Id, string? Same);

    internal sealed record Renaming(string Study, string Name);

    internal sealed record Removal(string Study, string[] Paths);
}

internal sealed record NamedStudy(string Study);
