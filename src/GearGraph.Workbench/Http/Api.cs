using System.Text.Json;
using System.Text.Json.Serialization;
using GearGraph.Workbench.Editing;
using GearGraph.Workbench.Figures;
using GearGraph.Workbench.Files;
using GearGraph.Workbench.Jobs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearGraph.Workbench.Http;

/// <summary>The calls that the page makes: JSON in, and JSON out. They are the page's alone, and no promise to other programs.</summary>
internal sealed class Api(Workspace workspace, JobList jobs)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        NumberHandling = JsonNumberHandling.Strict,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    // Three queues, so that slow views cannot hold up the figures, and neither can hold up a save.
    private readonly WorkQueue files = new(threads: 4, TimeSpan.FromSeconds(30));
    private readonly WorkQueue typing = new(threads: 3, TimeSpan.FromSeconds(10));
    private readonly WorkQueue views = new(threads: 4, TimeSpan.FromSeconds(60));

    private readonly Lazy<SchemaGuide> guide = new(() => new SchemaGuide(workspace.Types.ToJsonSchema()));
    private readonly Gallery gallery = new(workspace);

    public void MapTo(IEndpointRouteBuilder routes)
    {
        void Map<TCall>(string name, WorkQueue queue, Func<TCall, CancellationToken, object?> answer) =>
            routes.MapPost($"/api/{name}", context => Answer(context, queue, answer));

        Map<object>("gallery", views, (_, _) => gallery.List());
        Map<ModelAddress>("thumbnail", views, (model, _) => gallery.Thumbnail(model));
        Map<ModelAddress>("open", files, (model, _) => workspace.Open(model));
        Map<WatchCall>("watch", files, (call, _) => workspace.Watch(call));
        Map<SaveCall>("save", files, (call, _) => workspace.Save(call));

        Map<Draft>("figures", typing, (draft, _) => Summary.Of(workspace, draft));
        Map<CursorCall>("suggest", typing, (call, _) => guide.Value.Suggest(Cursor.At(call.Text, call.Offset)));
        Map<CursorCall>("help", typing, (call, _) => guide.Value.Help(Cursor.At(call.Text, call.Offset)));
        Map<AdjustCall>("adjust", typing, (call, _) => TextChanges.Adjust(workspace, call));

        Map<Draft>("checks", views, (draft, stop) => Problem.OfChecks(workspace, draft, stop));
        Map<CureCall>("cure", views, (call, _) => TextChanges.Cure(workspace, call));
        Map<PictureCall>("picture", views, (call, _) => Panels.Picture(workspace, call));
        Map<PanelCall>("panel", views, (call, stop) => Panels.Write(workspace, call, stop));
        Map<DownloadCall>("download", views, (call, _) => Download.Of(workspace, call));

        Map<Draft>("job/start", views, (draft, _) => jobs.Start(Job.Of(workspace, draft)));
        Map<ModelAddress>("job/find", files, (model, _) => jobs.Find(model));
        Map<JobCall>("job/status", files, (call, _) => jobs[call.Id].Status());
        Map<JobCall>("job/cancel", files, (call, _) => jobs[call.Id].Cancel());
        Map<UseTeethCall>("job/use", views, (call, _) => TextChanges.UseTeeth(workspace, call.Draft, jobs[call.Id].Solution(call.Index)));
    }

    private static async Task Answer<TCall>(HttpContext context, WorkQueue queue, Func<TCall, CancellationToken, object?> answer)
    {
        var aborted = context.RequestAborted;
        object? reply;
        try
        {
            var call = await JsonSerializer.DeserializeAsync<TCall>(context.Request.Body, Json, aborted) ?? throw new JsonException();
            reply = await queue.Run(stop => answer(call, stop), aborted);
        }
        catch (Exception error) when (!aborted.IsCancellationRequested)
        {
            var (status, message) = Explain(error);
            (context.Response.StatusCode, reply) = (status, new { Message = message });
        }

        await context.Response.WriteAsJsonAsync(reply, Json, aborted);
    }

    private static (int Status, string Message) Explain(Exception error) => error switch
    {
        RefusalException => (StatusCodes.Status422UnprocessableEntity, error.Message),
        ModelException { Diagnostics: [var first, ..] } => (StatusCodes.Status422UnprocessableEntity, first.Message),
        BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge and var status } => (status, ModelFile.TooLarge),
        BadHttpRequestException or JsonException => (StatusCodes.Status400BadRequest, "the request is not in its form; reload the page"),
        IOException or UnauthorizedAccessException => (StatusCodes.Status422UnprocessableEntity, error.Message.TrimEnd('.')),
        _ => (
            StatusCodes.Status500InternalServerError,
            $"internal fault ({error.GetType().Name}: {error.Message.TrimEnd('.')}); please report it, with the model"),
    };
}
