using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace IdfRaster.Cli.Tests.App;

/// <summary>Calls what the screens of studies call, for one study of a running app.</summary>
internal sealed class StudioClient(HttpClient http, string study) : IDisposable
{
    public HttpClient Http => http;

    private string Query => $"study={Uri.EscapeDataString(study)}";

    public static async Task<StudioClient> Begin(RunningApp app, string study)
    {
        var client = new StudioClient(await app.Client(), study);
        await client.Post("make/new", new { name = study });
        return client;
    }

    /// <summary>Fails unless the answer is a refusal in words, and gives them.</summary>
    public static async Task<string> Refusal(Task<HttpResponseMessage> call)
    {
        using var response = await call;
        Assert.Equal(HttpStatusCode.UnprocessableEntity, response.StatusCode);
        return (string)(await response.Content.ReadFromJsonAsync<JsonNode>())!["error"]!;
    }

    public static string[] Texts(JsonNode? list) => [.. list!.AsArray().Select(item => (string)item!)];

    /// <summary>The reason of each file in a list of unused ones.</summary>
    public static Dictionary<string, string> Reasons(JsonNode? list) =>
        list!.AsArray().ToDictionary(file => (string)file!["name"]!, file => (string)file!["reason"]!);

    public async Task<JsonNode> Get(string path) => (await Read(http.GetAsync($"/api/{path}?{Query}")))!;

    public Task<HttpResponseMessage> Send(string path, object body) => http.PostAsJsonAsync($"/api/{path}", body);

    public Task<JsonNode?> Post(string path, object body) => Read(Send(path, body));

    public Task Save(object form) => Post("make/form", new { study, form });

    public Task Choose(string key, string text) => Save(new { choices = new Dictionary<string, string> { [key] = text } });

    public Task Correct(string file, object choice) => Save(new { files = new Dictionary<string, object> { [file] = choice } });

    public Task EditList(string key, string[] add, string[] remove) =>
        Post("make/form", new { study, lists = new Dictionary<string, object> { [key] = new { add, remove } } });

    /// <summary>Announces an upload, and gives its id.</summary>
    public async Task<string> Announce(int files = 1) => (string)(await Post("make/upload", new { study, files }))!["id"]!;

    public string AddressOfUpload(string id, string path) => $"/api/make/file?{Query}&id={id}&path={Uri.EscapeDataString(path)}";

    public async Task<HttpResponseMessage> Put(string id, string path, string text)
    {
        using var content = new StringContent(text);
        return await http.PutAsync(AddressOfUpload(id, path), content);
    }

    /// <summary>Gives the names that other files have, if nothing is said of what to do with those.</summary>
    public async Task<string[]> Finish(string id, string? same = null) =>
        Texts((await Post("make/upload/finish", new { study, id, same }))!["taken"]);

    public async Task<string[]> Upload(string file, string? path = null, string? same = null)
    {
        string id = await Announce();
        using var content = new ByteArrayContent(await File.ReadAllBytesAsync(file));
        await Read(http.PutAsync(AddressOfUpload(id, path ?? Path.GetFileName(file)), content));
        return await Finish(id, same);
    }

    /// <summary>Each entry of the list of files, by its title.</summary>
    public async Task<Dictionary<string, JsonNode>> Files() =>
        (await Get("make/files"))["entries"]!.AsArray().ToDictionary(entry => (string)entry!["title"]!, entry => entry!);

    /// <summary>What the results lack of the present choices.</summary>
    public async Task<string[]> Changes() => Texts((await Get("studies/standing"))["changes"]);

    /// <summary>Makes the maps, and gives how that ended.</summary>
    public async Task<(string State, string Text)> Run()
    {
        await Post("make/run", new { study });
        return await AwaitRun();
    }

    public async Task<(string State, string Text)> AwaitRun()
    {
        JsonNode status;
        while ((string)(status = await Get("studies/run"))["state"]! == "running")
        {
            await Task.Delay(100);
        }

        return ((string)status["state"]!, (string)status["text"]!);
    }

    public void Dispose() => http.Dispose();

    private static async Task<JsonNode?> Read(Task<HttpResponseMessage> call)
    {
        using var response = await call;
        string text = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, text);
        return text.Length == 0 ? null : JsonNode.Parse(text);
    }
}
