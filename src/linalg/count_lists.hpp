#pragma once

#include <vector>

namespace exactpath {

/// Items in doubly linked lists, one list for each count, as a Markowitz search needs them.
class CountLists {
 public:
  static constexpr int kEnd = -1;

  CountLists(int items, int largest_count) : head_(largest_count + 1, kEnd), links_(items) {}

  [[nodiscard]] int count(int item) const { return links_[item].count; }
  [[nodiscard]] int first(int count) const {
    return count < std::ssize(head_) ? head_[count] : kEnd;
  }
  [[nodiscard]] int next(int item) const { return links_[item].next; }
  [[nodiscard]] bool empty() const { return listed_ == 0; }

  /// An item of count 0 is in no list.
  void set(int item, int count) {
    Link& link = links_[item];
    if (link.count == count) return;
    if (link.count > 0) {
      (link.previous == kEnd ? head_[link.count] : links_[link.previous].next) = link.next;
      if (link.next != kEnd) links_[link.next].previous = link.previous;
      --listed_;
    }
    link = {count, kEnd, head_[count]};
    if (count == 0) return;
    if (link.next != kEnd) links_[link.next].previous = item;
    head_[count] = item;
    ++listed_;
  }

 private:
  struct Link {
    int count = 0;
    int previous = kEnd;
    int next = kEnd;
  };
  std::vector<int> head_;
  std::vector<Link> links_;
  int listed_ = 0;
};

}  // namespace exactpath
