"""Ada posts a picture, Bo finds it in his feed and likes it, and then she hides and deletes it."""

from base64 import b64decode
from io import BytesIO

from common import ORIGIN, expect
from sdk.vutuv import AuthenticatedClient, models
from sdk.vutuv.api.engagement import like_post, unlike_post
from sdk.vutuv.api.follows import follow_user
from sdk.vutuv.api.images import upload_post_image
from sdk.vutuv.api.posts import create_post, delete_post, get_post, update_post
from sdk.vutuv.api.timelines import get_feed
from sdk.vutuv.types import File

PIXEL = (
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABAQAAAAA3bvkkAAAACklEQVR42mNgAAAAAgAB5Sfe/AAAAABJRU5ErkJggg=="
)

ada = AuthenticatedClient(ORIGIN, token="vutuv_pat_demo_ada")
bo = AuthenticatedClient(ORIGIN, token="vutuv_pat_demo_bo")

upload = models.ImageUpload(File(BytesIO(b64decode(PIXEL)), "dot.png"), alt="A dot")
image = expect(models.PendingImage, upload_post_image.sync(client=ada, body=upload))
text = models.PostInput(body="Sent by a generated client.", image_ids=[str(image.id)])
post = expect(models.Post, create_post.sync(client=ada, body=text))
assert [image.alt for image in post.images] == ["A dot"]
print(f"{post.author.name} posted {post.url}")

expect(models.Follow, follow_user.sync("ada", client=bo))
feed = expect(models.Feed, get_feed.sync(client=bo, limit=1))
assert [item.id for item in feed.posts] == [post.id]

engagement = expect(models.Engagement, like_post.sync(post.id, client=bo))
assert (engagement.likes, engagement.liked) == (1, True)
assert expect(models.Engagement, unlike_post.sync(post.id, client=bo)).likes == 0

text.denials = [models.Denial(wildcard=models.Wildcard.EVERYONE)]
expect(models.Post, update_post.sync(post.id, client=ada, body=text))
assert expect(models.Problem, get_post.sync(post.id, client=bo)).status == 404

assert delete_post.sync_detailed(post.id, client=ada).status_code == 204
print("Hidden from Bo, then deleted")
