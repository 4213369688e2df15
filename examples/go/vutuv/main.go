// Ada posts, Bo likes the post, and then she hides and deletes it.
package main

import (
	"context"
	"fmt"
	"net/http"

	. "triptych.example/scenarios/common"
	"triptych.example/scenarios/sdk/vutuv"
)

func as(token string) context.Context {
	return context.WithValue(context.Background(), vutuv.ContextAccessToken, token)
}

func main() {
	client := vutuv.NewAPIClient(vutuv.NewConfiguration())
	ada, bo := as("vutuv_pat_demo_ada"), as("vutuv_pat_demo_bo")

	text := vutuv.PostInput{Tags: []string{"golang"}}
	text.SetBody("Sent by a generated client.")
	post := Must(client.PostsAPI.CreatePost(ada).PostInput(text).Execute())
	fmt.Printf("%s posted %s\n", post.Author.Name, post.Url)

	engagement := Must(client.EngagementAPI.LikePost(bo, post.Id).Execute())
	Expect(engagement.Likes == 1 && engagement.Liked, "Bo's like")

	denial := vutuv.NewDenial()
	denial.SetWildcard(vutuv.EVERYONE)
	text.SetDenials([]vutuv.Denial{*denial})
	Must(client.PostsAPI.UpdatePost(ada, post.Id).PostInput(text).Execute())
	_, response, _ := client.PostsAPI.GetPost(bo, post.Id).Execute()
	Expect(response.StatusCode == http.StatusNotFound, "the post to be hidden from Bo")

	_, err := client.PostsAPI.DeletePost(ada, post.Id).Execute()
	Expect(err == nil, "the post to be deleted")
	fmt.Println("Hidden from Bo, then deleted")
}
